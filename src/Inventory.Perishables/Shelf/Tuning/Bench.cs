using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>Settings, and how they did on a sample.</summary>
internal sealed record Trial(Settings Settings, Tally[] Batches, double ProfitRate, double FillRate);

/// <summary>Tries a family's settings on samples of demand, and keeps count of the work in a measure that no machine changes.</summary>
internal sealed class Bench(LaneTerms terms, IRuleFamily family, CancellationToken cancellationToken)
{
    /// <summary>The nanoseconds that a trial takes beside its periods.</summary>
    private const double TrialWork = 1500;

    /// <summary>A sample spans at least this many covers, so that where it ends in one matters little.</summary>
    private const int CoversInSample = 16;

    /// <summary>The periods that even out a noise as large as the mean demand. They fall with the square of the noise.</summary>
    private const double AmplePeriods = 30_000;

    private readonly LaneShelf shelf = new(terms, cancellationToken);
    private int cover = 1;
    private readonly float[] opening = new float[LaneMemory.Paths];
    private int seed;

    public LaneTerms Terms => terms;

    /// <summary>The work so far, in nanoseconds of a desktop processor.</summary>
    public double Work { get; private set; }

    /// <summary>The work of one period in the last trial.</summary>
    public double WorkPerPeriod { get; private set; } = family.Work(Math.Min(terms.Nights.Length, CoversInSample));

    private int WarmUp => (3 * terms.LeadTime) + (2 * cover) + Math.Min(terms.Nights.Length, CoversInSample * cover) + 4;

    /// <summary>
    /// Sizes the samples to come for orders of about a size, and starts the paths at different points of such an order's cover.
    /// </summary>
    public void Expect(double order)
    {
        cover = (int)
            Math.Clamp(
                Math.Ceiling(order / terms.MeanDemand),
                1,
                terms.HasBacklog ? ShelfGuard.LongestLife : terms.Shelf.ShelfLife ?? ShelfGuard.LongestLife
            );
        for (int path = 0; path < opening.Length; path++)
        {
            double stock = order * path / opening.Length;
            opening[path] = (float)(terms.IsWhole ? Math.Floor(stock) : stock);
        }
    }

    /// <summary>Expects orders like those of a trial, if it placed any.</summary>
    public void Expect(Trial trial)
    {
        Tally total = Tally.Sum(trial.Batches);
        if (total.Orders > 0)
        {
            Expect(total.Ordered / total.Orders);
        }
    }

    /// <summary>Starts every path from an empty shelf from now on.</summary>
    public void StartEmpty() => Array.Clear(opening);

    /// <summary>A sample that is independent of all before it, with at least a number of periods in each path.</summary>
    public DemandSample Sample(double periods, int batches = 1)
    {
        double least = Math.Max(CoversInSample * Math.Max(cover, 2) * (terms.IsKnown ? 2 : 1), 2 * WarmUp);
        return new DemandSample(terms, WarmUp, batches, (int)Math.Max(periods, least), ++seed);
    }

    /// <summary>
    /// A sample on which a number of trials take an amount of work, or a smaller one if there is little noise to even out.
    /// </summary>
    public DemandSample SampleFor(double work, double trials) =>
        Sample(Math.Min(work / (trials * WorkPerPeriod), AmplePeriods * Math.Pow(terms.Spread / terms.MeanDemand, 2)));

    public Trial Run(Settings settings, DemandSample sample)
    {
        (family.Settings, long before) = (settings, shelf.AgesRun);
        Tally[] batches = family.Run(shelf, sample, opening);
        WorkPerPeriod = family.Work((double)(shelf.AgesRun - before) / sample.Length);
        Work += TrialWork + (WorkPerPeriod * sample.Length);

        Tally total = Tally.Sum(batches);
        double unitValue = total.Ordered > 0 ? total.Purchase / total.Ordered : terms.Days[0].Tiers[0].Price,
            profitRate = total.EvenedLedger(terms.Shelf, unitValue).Profit / total.Periods;
        return double.IsFinite(profitRate)
            ? new Trial(settings, batches, profitRate, total.FillRate)
            : throw new NotConvergedException("The shelf's figures overflow. Use larger units of quantity or of money.");
    }
}
