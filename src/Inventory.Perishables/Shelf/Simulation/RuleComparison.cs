using Inventory.Perishables.Numerics;

namespace Inventory.Perishables;

/// <summary>Two rules on the same random demand, which makes their difference far more certain than either figure.</summary>
public sealed class RuleComparison
{
    /// <summary>A difference within this many standard errors may well be chance.</summary>
    private const double Noise = 2;

    internal RuleComparison(Simulation first, Simulation second)
    {
        (First, Second) = (first, second);
        StandardError = BatchMeans.StandardError([
            .. first.Batches.ProfitRates.Zip(second.Batches.ProfitRates, (one, other) => one - other),
        ]);
    }

    /// <summary>The first rule's run.</summary>
    public Simulation First { get; }

    /// <summary>The second rule's run.</summary>
    public Simulation Second { get; }

    /// <summary>What the first rule earns beyond the second, in money per period. It is negative if the second is better.</summary>
    public double Saving => First.ProfitRate - Second.ProfitRate;

    /// <summary>The standard error of <see cref="Saving"/>, or null if the run is too short to give one.</summary>
    public double? StandardError { get; }

    /// <summary>Which rule earns more, by how much, and whether that may be chance.</summary>
    public override string ToString() =>
        $"The first rule earns {Words.Money(Math.Abs(Saving), StandardError)} a period {(Saving < 0 ? "less" : "more")} than the second"
        + (Math.Abs(Saving) > Noise * StandardError ? "." : ", which may be chance.");
}
