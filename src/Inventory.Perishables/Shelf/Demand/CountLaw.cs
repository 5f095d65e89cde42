using System.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>A law of whole numbers, held as a table that is built when it is first needed.</summary>
internal sealed class CountLaw : DemandLaw
{
    /// <summary>A table ends where a count is this much less likely than the likeliest. No run is long enough to meet one.</summary>
    private const double Negligible = 1e-15;

    /// <summary>A law that spans more counts than this is as good as continuous, and a table of it would only be slow.</summary>
    private const int WidestTable = 8192;

    private readonly Lazy<Table> table;

    private CountLaw(double mean, double largest, Func<Table> build) => (Mean, Largest, table) = (mean, largest, new(build));

    public override double Mean { get; }

    public override bool IsWhole => true;

    public override double Largest { get; }

    /// <summary>The law with these probabilities of 0, 1, 2 and so on.</summary>
    public static CountLaw Of(double[] probabilities) =>
        new(
            probabilities.Select((probability, count) => probability * count).Sum() / probabilities.Sum(),
            Array.FindLastIndex(probabilities, probability => probability > 0),
            () => new Table(0, probabilities)
        );

    /// <summary>The negative binomial law, which is Poisson when the variance equals the mean.</summary>
    public static DemandLaw With(double mean, double variance)
    {
        // The body is about 16 standard deviations wide, and beyond it the tail falls by a factor of e every variance / mean counts.
        double width = (16 * Math.Sqrt(variance)) - (Math.Log(Negligible) * variance / mean);
        return width > WidestTable
            ? new WideCountLaw(mean, variance)
            : new CountLaw(mean, double.PositiveInfinity, () => Tabulate(mean, variance));
    }

    public override double Quantile(double probability) => table.Value.Quantile(probability);

    public override double AtMost(long count) => table.Value.AtMost(count);

    public override void Slice(Span<float> slices) => Slicer.Slice(table.Value.Cells(), slices);

    /// <summary>Works outward from the likeliest count by the ratio of neighbouring probabilities, which cannot underflow.</summary>
    private static Table Tabulate(double mean, double variance)
    {
        double excess = 1 - (mean / variance),
            lead = mean * mean / variance;
        double NextOver(int count) => (lead + (excess * count)) / (count + 1);

        int mode = (int)Math.Max(0, mean + 1 - (variance / mean)),
            least = mode;
        List<double> weights = [1];
        for (; least > 0 && weights[^1] > Negligible; least--)
        {
            weights.Add(weights[^1] / NextOver(least - 1));
        }

        weights.Reverse();
        for (int count = mode; weights[^1] > Negligible * Math.Min(1, lead); count++)
        {
            weights.Add(weights[^1] * NextOver(count));
        }

        return new Table(least, [.. weights]);
    }

    /// <summary>Running sums of the probabilities, with an index that starts each search next to its answer.</summary>
    private sealed class Table
    {
        /// <summary>With this many entries in the index, nearly every search of a small table ends at its first step.</summary>
        private const int SmallestIndex = 512;

        private readonly int least;
        private readonly double[] weights;
        private readonly double[] upTo;
        private readonly int[] starts;

        public Table(int least, double[] weights)
        {
            (this.least, this.weights, upTo) = (least, weights, new double[weights.Length]);
            (double total, double sum) = (weights.Sum(), 0);
            for (int i = 0; i < weights.Length; i++)
            {
                sum += weights[i];
                upTo[i] = sum / total;
            }

            upTo.AsSpan(Array.FindLastIndex(weights, weight => weight > 0)).Fill(1);
            starts = new int[BitOperations.RoundUpToPowerOf2((uint)Math.Max(SmallestIndex, weights.Length))];
            for (int entry = 1; entry < starts.Length; entry++)
            {
                starts[entry] = Find((double)entry / starts.Length, starts[entry - 1]);
            }
        }

        public double Quantile(double probability) => least + Find(probability, starts[(int)(probability * starts.Length)]);

        public double AtMost(long count) => count < least ? 0 : upTo[Math.Min(count - least, upTo.Length - 1)];

        public Cell[] Cells() => [.. weights.Select((weight, i) => new Cell(least + i, least + i, weight))];

        private int Find(double probability, int from)
        {
            while (upTo[from] < probability)
            {
                from++;
            }

            return from;
        }
    }
}
