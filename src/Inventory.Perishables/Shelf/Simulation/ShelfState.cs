using System.Collections;
using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>What an order rule sees in the morning, before any delivery. It is a live view: the next period changes it.</summary>
public sealed class ShelfState
{
    private readonly Dictionary<IOrderRule, object> workspaces = new(ReferenceEqualityComparer.Instance);

    internal ShelfState(ShelfRun run, CancellationToken cancellationToken) =>
        (Run, CancellationToken, Lots) = (run, cancellationToken, new LotView(run));

    /// <summary>The shelf that is being run.</summary>
    public Shelf Shelf => Run.Terms.Shelf;

    /// <summary>The period, from 0.</summary>
    public int Period => Run.Period;

    /// <summary>The lots on hand, oldest first.</summary>
    public IReadOnlyList<Lot> Lots { get; }

    /// <summary>The units on hand.</summary>
    public double OnHand => Run.OnHand;

    /// <summary>The units ordered and not yet delivered, including any due today.</summary>
    public double OnOrder => Math.Max(0, Run.Pipeline.Total);

    /// <summary>The units owed to waiting customers.</summary>
    public double Backlog => Run.Backlog;

    /// <summary>The units on hand, plus those on order, less the backlog.</summary>
    public double Position => Run.Position;

    internal ShelfRun Run { get; }

    internal CancellationToken CancellationToken { get; }

    /// <summary>The units that arrive in a coming period.</summary>
    /// <param name="periods">The periods from now: 0 for today.</param>
    public double DueIn(int periods) => Run.Pipeline.DueIn(Guard.AtLeast(periods, 0));

    /// <summary>What a rule keeps for the length of this run, so that the rule itself can be shared between runs and threads.</summary>
    internal TWork Workspace<TRule, TWork>(TRule rule, Func<TRule, ShelfState, TWork> make)
        where TRule : IOrderRule
        where TWork : class
    {
        if (!workspaces.TryGetValue(rule, out object? workspace))
        {
            workspaces[rule] = workspace = make(rule, this);
        }

        return (TWork)workspace;
    }

    /// <summary>What a rule wants today, made to meet the shelf's limits.</summary>
    internal double OrderBy(IOrderRule rule)
    {
        if (!Run.Today.IsOrderDay)
        {
            return 0;
        }

        double wanted = rule.Order(this);
        return wanted <= ShelfGuard.LargestAmount ? Run.Terms.Limits.Fit(wanted, Run.Today, Run.Position) : throw BadOrder(wanted);
    }

    private ArgumentException BadOrder(double wanted) =>
        Guard.BadField(
            $"The rule ordered {Words.Exact(wanted)} in period {Period}; an order must be a number, at most "
                + $"{Words.Exact(ShelfGuard.LargestAmount)}.",
            "rule"
        );

    private sealed class LotView(ShelfRun run) : IReadOnlyList<Lot>
    {
        public int Count => run.Lots.Length;

        public Lot this[int index] => new() { Quantity = run.Lots[Guard.Index(index, Count)].Quantity, Age = run.Lots[index].Age };

        public IEnumerator<Lot> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
