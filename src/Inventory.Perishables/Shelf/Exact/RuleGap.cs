namespace Inventory.Perishables;

/// <summary>What a rule gives away in the long run, against the optimal one.</summary>
public sealed class RuleGap
{
    internal RuleGap(double perPeriod, double standardError, double optimum) =>
        (PerPeriod, StandardError, Share) = (perPeriod, standardError, optimum == 0 ? null : perPeriod / Math.Abs(optimum));

    /// <summary>
    /// The optimal profit less the rule's, in money per period. It is simulated, so a very small gap may come out below 0.
    /// </summary>
    public double PerPeriod { get; }

    /// <summary>The standard error of <see cref="PerPeriod"/>.</summary>
    public double StandardError { get; }

    /// <summary>The gap as a share of the optimal profit, or of the optimal cost if that is a loss. It is null if that is 0.</summary>
    public double? Share { get; }

    /// <summary>The gap in money, with its standard error, and as a share.</summary>
    public override string ToString()
    {
        if (PerPeriod == 0 && StandardError == 0)
        {
            return "nothing";
        }

        string share = Share is { } known ? FormattableString.Invariant($" ({100 * known:0.00}%)") : string.Empty;
        return $"{Words.Money(PerPeriod, StandardError)} a period{share}";
    }
}
