namespace Inventory.Perishables.Shelves;

/// <summary>The optimal rule with its exact long-run figures, where those take no longer than tuning a rule.</summary>
internal static class QuickOptimum
{
    /// <summary>Sweeps for less than half the time that tuning takes, on the caller's thread.</summary>
    private static readonly SolveLimits Limits = new(MaxBytes: 400_000, MaxThreads: 1, MaxWork: 1.5e7);

    /// <summary>A longer pattern, life or lead time is not even counted.</summary>
    private const int LongestSpan = 31;

    public static Simulation? Find(ShelfTerms terms, CancellationToken cancellationToken)
    {
        bool isShort = Math.Max(terms.Days.Length, terms.LeadTime + (terms.Shelf.ShelfLife ?? terms.Ages.SteadyAge ?? 0)) <= LongestSpan;
        if (!isShort || ExactChecks.Lack(terms, discountFactor: 1) is not null)
        {
            return null;
        }

        try
        {
            var search = new CapSearch(new WholeShelf(terms, discountFactor: 1), Limits, cancellationToken);
            return search.TrySolve(report: null) is { Table: var table } && SteadyState.Of(table, cancellationToken) is { } period
                ? Simulation.Exact(new OptimalRule(table, isRecommended: true), terms.Shelf, period)
                : null;
        }
        catch (NoRuleException)
        {
            // A user's own demand that looked whole can turn out not to be, once all its values are read.
            return null;
        }
    }
}
