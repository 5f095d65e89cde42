namespace Inventory.Perishables;

/// <summary>What a rule gives away in the long run, against the optimal one.</summary>
public sealed class RuleGap
{
    internal RuleGap(double saving, double standardError, double optimum) =>
        (Saving, StandardError, Share) = (saving, standardError, optimum == 0 ? null : saving / Math.Abs(optimum));

    /// <summary>
    /// The optimal profit less the rule's, in money per period. It is simulated, so a very small gap may come out below 0.
    /// </summary>
    public double Saving { get; }

    /// <summary>The standard error of <see cref="Saving"/>.</summary>
    public double StandardError { get; }

    /// <summary>The gap as a share of the optimal profit, or of the optimal cost if that is a loss. It is null if that is 0.</summary>
    public double? Share { get; }

    /// <summary>The gap in money, with its standard error, and as a share.</summary>
    public override string ToString()
    {
        string share = Share is { } known ? FormattableString.Invariant($" ({100 * known:0.00}%)") : string.Empty;
        return $"{Words.Money(Saving, StandardError)} a period{share}";
    }
}
