namespace Inventory.Perishables.Shelves;

/// <summary>One period of a user's own demand, with every value checked.</summary>
internal sealed class OwnLaw : DemandLaw
{
    /// <summary>The quantiles are read at the middle of this many equal steps of probability.</summary>
    private const int Steps = 4096;

    /// <summary>Near the top, where a quantile soars, a step takes only this share of the probability that is left.</summary>
    private const double TailShare = 1.0 / 16;

    /// <summary>With this many more steps, less than 1e-12 of the probability is left out.</summary>
    private const int TailSteps = 330;

    /// <summary>A list that repeats within a year shows that it differs within a year.</summary>
    private const int PeriodsProbed = 366;

    /// <summary>A quantile found by a search may dip by this share of its value, and still count as rising.</summary>
    private const double SearchError = 1e-6;

    private readonly IDailyDemand demand;
    private readonly int period;
    private readonly Lazy<QuantileSteps> steps;
    private readonly Cell[] cells = new Cell[Steps + TailSteps];

    public OwnLaw(IDailyDemand demand, int period)
    {
        (this.demand, this.period, steps) = (demand, period, new(() => new QuantileSteps(Quantile)));
        (double below, double previous) = (0, 0);
        for (int i = 0; i < cells.Length; i++)
        {
            double width = Math.Min(1.0 / Steps, TailShare * (1 - below)),
                probability = below + (width / 2),
                value = Quantile(probability);
            if (value < previous * (1 - SearchError))
            {
                throw Fault(value, probability, $"it must not fall as the probability rises, and was {Words.Exact(previous)} before");
            }

            (cells[i], below, previous) = (new Cell(value, value, width), below + width, value);
        }

        Mean = cells.Sum(cell => cell.From * cell.Weight) / below;
        IsWhole = cells.All(cell => double.IsInteger(cell.From));
        bool hasLevelledOff = cells[^1].From - cells[^(TailSteps / 2)].From <= SearchError * cells[^1].From;
        Largest = hasLevelledOff ? cells[^1].From : double.PositiveInfinity;
    }

    public override double Mean { get; }

    public override bool IsWhole { get; }

    public override double Largest { get; }

    public override double ExactMean => steps.Value.Mean;

    /// <summary>The laws of a whole pattern. A demand that does not repeat as it says is refused, since it would be misread.</summary>
    public static DemandLaw[] AllOf(IDailyDemand demand)
    {
        int length = Guard.Between(demand.RepeatsEvery, 1, ShelfGuard.LongestPattern, nameof(IDailyDemand.RepeatsEvery));
        DemandLaw[] laws = [.. Enumerable.Range(0, length).Select(period => new OwnLaw(demand, period))];
        for (int later = length; later < length + PeriodsProbed; later++)
        {
            foreach (double probability in (ReadOnlySpan<double>)[0.5, 0.99])
            {
                if (demand.Quantile(later, probability) != demand.Quantile(later % length, probability))
                {
                    throw Guard.BadField(
                        $"Demand differs between periods {later % length} and {later}, but its RepeatsEvery is {length}. "
                            + "Set that to the number of periods after which it repeats.",
                        nameof(Shelf.Demand)
                    );
                }
            }
        }

        return laws;
    }

    public override double Quantile(double probability)
    {
        double value = demand.Quantile(period, probability);
        return value is >= 0 and <= ShelfGuard.LargestAmount
            ? value
            : throw Fault(value, probability, $"it must be a number from 0 to {Words.Exact(ShelfGuard.LargestAmount)}");
    }

    public override double AtMost(long count) => steps.Value.AtMost(count);

    public override void Slice(Span<float> slices) => Slicer.Slice(cells, slices);

    private ArgumentException Fault(double value, double probability, string rule) =>
        Guard.BadField(
            $"Demand gave the quantile {Words.Exact(value)} for period {period} and probability {Words.Exact(probability)}; {rule}.",
            nameof(Shelf.Demand)
        );
}
