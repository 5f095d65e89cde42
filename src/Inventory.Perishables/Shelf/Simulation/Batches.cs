using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>A long run after its warm-up, as the tallies of successive batches, and the long-run figures that follow from them.</summary>
internal sealed class Batches
{
    /// <summary>
    /// A settled position differs between the halves of a run by far less than this many of its steps from batch to batch.
    /// </summary>
    private const double DriftSteps = 3;

    /// <summary>A drift below this share of the demand is rounding, in single precision.</summary>
    private const double RoundingDrift = 1e-5;

    private readonly Shelf shelf;
    private readonly Tally[] whole;

    /// <summary>The figures of a run.</summary>
    /// <param name="shelf">The shelf.</param>
    /// <param name="tallies">Batches of equal length, except that the last may be shorter.</param>
    public Batches(Shelf shelf, IReadOnlyList<Tally> tallies)
    {
        (this.shelf, Total) = (shelf, Tally.Sum(tallies));
        whole = [.. tallies.Where(tally => tally.Periods == tallies[0].Periods)];
        Drift = DriftOf([.. whole.Select(tally => tally.PositionGain(shelf))]);
    }

    public Tally Total { get; }

    /// <summary>1 if the stock kept growing, −1 if the backlog did, and 0 if the run settled.</summary>
    public int Drift { get; }

    public Ledger PerPeriod => LedgerOf(Total).Over(Total.Periods);

    public double[] ProfitRates => [.. whole.Select(tally => LedgerOf(tally).Profit / tally.Periods)];

    public double? ProfitError => BatchMeans.StandardError(ProfitRates);

    /// <summary>The standard error of the fill rate, which is a ratio.</summary>
    public double? FillError =>
        Total.Demanded == 0
            ? 0
            : BatchMeans.StandardError([.. whole.Select(tally => tally.SoldFromStock - (Total.FillRate * tally.Demanded))])
                * whole.Length
                / Total.Demanded;

    /// <summary>The whole batches on another shelf, which differs at most in its holding cost.</summary>
    public Batches On(Shelf other, bool isHoldingFree) =>
        new(other, [.. whole.Select(tally => isHoldingFree ? tally with { Holding = 0 } : tally)]);

    private Ledger LedgerOf(Tally tally) =>
        Drift == 0 && Total.Ordered > 0 ? tally.EvenedLedger(shelf, Total.Purchase / Total.Ordered) : tally.Ledger(shelf);

    private int DriftOf(double[] gains)
    {
        if (gains.Length < BatchMeans.Fewest)
        {
            return 0;
        }

        (double position, double rise) = (0, 0);
        int half = gains.Length / 2;
        for (int i = 0; i < 2 * half; i++)
        {
            position += gains[i];
            rise += (i < half ? -position : position) / half;
        }

        double step = Math.Sqrt(gains.Average(gain => gain * gain));
        return Math.Abs(rise) > (DriftSteps * step) + (RoundingDrift * Total.Demanded) ? Math.Sign(rise) : 0;
    }
}
