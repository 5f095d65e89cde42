using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Inventory.Perishables.Numerics;
using static Inventory.Perishables.Numerics.LaneMemory;

namespace Inventory.Perishables.Shelves;

/// <summary>
/// Demand for 16 sample paths, in batches after a warm-up. It is stratified: in each period the paths share out the sixteenths of
/// the law at random, and over a batch each day of the pattern meets its slices evenly. Each path by itself is as good as independent.
/// </summary>
internal sealed class DemandSample
{
    private const double GoldenRatio = 0.6180339887498949;

    /// <summary>Ways to share out the sixteenths. Each comes with all its rotations, so that no path is favoured.</summary>
    private static readonly int[][] Sharings = MakeSharings();

    private readonly LaneTerms terms;
    private readonly Row[] rows;
    private readonly int firstDay;

    /// <summary>A sample.</summary>
    /// <param name="terms">The shelf.</param>
    /// <param name="warmUp">The periods before the first batch.</param>
    /// <param name="batches">The number of batches.</param>
    /// <param name="periods">The periods in all batches together. It is rounded up, so that each holds whole patterns.</param>
    /// <param name="seed">Samples with different seeds are independent.</param>
    public DemandSample(LaneTerms terms, int warmUp, int batches, int periods, int seed)
    {
        int pattern = terms.Days.Length,
            visits = ((periods - 1) / (batches * pattern)) + 1,
            blocks = terms.Days[0].Demand.BlockCount;
        (WarmUp, BatchCount, BatchLength, firstDay) = (warmUp, batches, visits * pattern, (pattern - (warmUp % pattern)) % pattern);
        this.terms = terms;
        rows = new Row[warmUp + (batches * BatchLength)];
        var random = new RandomStream(seed);
        for (int row = 0; row < warmUp; row++)
        {
            rows[row] = new Row((byte)random.Below(blocks), (byte)random.Below(Sharings.Length), (byte)random.Below(256));
        }

        int[] batchOrder = [.. Enumerable.Range(0, batches)],
            visitOrder = [.. Enumerable.Range(0, visits)];
        for (int day = 0; day < pattern; day++)
        {
            random.Shuffle<int>(batchOrder);
            for (int batch = 0; batch < batches; batch++)
            {
                random.Shuffle<int>(visitOrder);
                for (int visit = 0; visit < visits; visit++)
                {
                    int rank = (visitOrder[visit] * batches) + batchOrder[batch],
                        block = (int)((rank + 0.5) * blocks / (visits * batches));
                    byte dither = unchecked((byte)(long)(256 * GoldenRatio * (rank + day)));
                    rows[warmUp + (batch * BatchLength) + (visit * pattern) + day] = new Row(
                        (byte)block,
                        (byte)random.Below(Sharings.Length),
                        dither
                    );
                }
            }
        }
    }

    public int WarmUp { get; }

    public int BatchCount { get; }

    public int BatchLength { get; }

    /// <summary>The periods of a path, with its warm-up.</summary>
    public int Length => rows.Length;

    /// <summary>The day of the pattern on which a period falls.</summary>
    public int DayOf(int period) => (firstDay + period) % terms.Days.Length;

    /// <summary>Writes the demand of all paths, period after period, until a buffer is full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(int period, Span<float> buffer)
    {
        int[][] sharings = Sharings;
        for (int day = DayOf(period); !buffer.IsEmpty; day = terms.DayAfter(day))
        {
            (Row row, SlicedLaw law) = (rows[period++], terms.Days[day].Demand);
            ReadOnlySpan<float> block = law.Block(row.Block);
            int[] sharing = sharings[row.Sharing];

            // A slice that straddles two counts is rounded up as often as keeps its mean.
            float dither = (row.Dither + 0.5f) / 256;
            if (Avx512F.IsSupported)
            {
                Vector512<float> demand = Avx512F.PermuteVar16x32(Vector512.Create(block), Vector512.Create(sharing));
                (law.IsWhole ? Vector512.Floor(demand + Vector512.Create(dither)) : demand).CopyTo(buffer);
            }
            else
            {
                for (int path = 0; path < Paths; path++)
                {
                    buffer[path] = law.IsWhole ? MathF.Floor(block[sharing[path]] + dither) : block[sharing[path]];
                }
            }

            buffer = buffer[Paths..];
        }
    }

    private static int[][] MakeSharings()
    {
        var random = new RandomStream(0);
        int[] order = [.. Enumerable.Range(0, Paths)];
        int[][] sharings = new int[Paths * Paths][];
        for (int i = 0; i < sharings.Length; i++)
        {
            if (i % Paths == 0)
            {
                random.Shuffle<int>(order);
            }

            sharings[i] = Array.ConvertAll(order, sixteenth => (sixteenth + i) % Paths);
        }

        return sharings;
    }

    private readonly record struct Row(byte Block, byte Sharing, byte Dither);
}
