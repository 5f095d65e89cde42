using System.Runtime.CompilerServices;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>One long run of a rule under random demand. The demand follows from the seed alone, whatever the rule does.</summary>
internal sealed class Simulator(ShelfState state, IOrderRule rule, long seed)
{
    public const int DefaultPeriods = 100_000;

    private const int BatchCount = 40;

    /// <summary>A batch spans at least this many lead times, so that it does not mostly echo the one before.</summary>
    private const int LeadTimesInBatch = 4;

    /// <summary>The warm-up is this many periods, and longer with a long life, lead time or run.</summary>
    private const int ShortestWarmUp = 200;

    /// <summary>Periods between looks at the cancellation token: few enough even for the slowest rule.</summary>
    private const int PeriodsBetweenChecks = 256;

    private readonly RandomStream random = new(seed);
    private readonly double[] drawn = new double[PeriodsBetweenChecks];

    /// <summary>Warms up, and then tallies a number of periods.</summary>
    /// <param name="periods">The periods to count.</param>
    /// <param name="report">Told the share that is done after each batch.</param>
    public Batches Run(int periods, Action<double> report)
    {
        ShelfTerms terms = state.Run.Terms;
        Step(ShortestWarmUp + (LeadTimesInBatch * terms.LeadTime) + (terms.Shelf.ShelfLife ?? 0) + (periods / 100));
        state.Run.TakeTally();

        // A batch holds whole patterns, so that a difference between weekdays is not taken for noise.
        int pattern = terms.Days.Length,
            wanted = Math.Max(periods / BatchCount, LeadTimesInBatch * (terms.LeadTime + 1)),
            length = pattern * Math.Max(1, wanted / pattern);
        List<Tally> batches = [];
        for (int done = 0; done < periods; done += length)
        {
            Step(Math.Min(length, periods - done));
            batches.Add(state.Run.TakeTally());
            report(Math.Min(1, (double)(done + length) / periods));
        }

        return new Batches(terms.Shelf, batches);
    }

    private void Step(int periods)
    {
        for (; periods > 0; periods -= PeriodsBetweenChecks)
        {
            state.CancellationToken.ThrowIfCancellationRequested();
            StepWithoutChecks(Math.Min(periods, PeriodsBetweenChecks));
        }
    }

    /// <summary>Draws first and runs after, so that a draw never waits for the period before it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void StepWithoutChecks(int periods)
    {
        (ShelfRun run, DayTerms[] days) = (state.Run, state.Run.Terms.Days);
        Span<double> demands = drawn.AsSpan(0, periods);
        for (int i = 0, day = run.Day; i < demands.Length; i++)
        {
            demands[i] = days[day].Demand.Draw(random);
            day = day + 1 < days.Length ? day + 1 : 0;
        }

        foreach (double demand in demands)
        {
            run.Trade(state.OrderBy(rule), demand);
            run.Sleep();
        }
    }
}
