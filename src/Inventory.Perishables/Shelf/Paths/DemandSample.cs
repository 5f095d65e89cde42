using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>
/// Demand for 16 sample paths, in batches after a warm-up. It is stratified: in each period the paths share out the sixteenths of
/// the law at random, and over a batch each day of the pattern meets its slices evenly. Each path by itself is as good as independent.
/// </summary>
internal sealed class DemandSample
{
    private const double GoldenRatio = 0.6180339887498949;

    /// <summary>Ways to share out the sixteenths. Each comes with all its rotations, so that no path is favoured.</summary>
    private static readonly Vector512<int>[] Sharings = MakeSharings();

    private readonly Row[] rows;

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
            blocks = terms.Days[0].Demand.Blocks.Length;
        (WarmUp, BatchCount, BatchLength, FirstDay) = (warmUp, batches, visits * pattern, (pattern - (warmUp % pattern)) % pattern);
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

    /// <summary>The day of the pattern on which the warm-up starts.</summary>
    public int FirstDay { get; }

    /// <summary>The periods of a path, with its warm-up.</summary>
    public int Length => rows.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Demand(int period, SlicedLaw law)
    {
        Row row = rows[period];
        Lanes demand = LaneMath.Permute(law.Blocks[row.Block], Sharings[row.Sharing]);

        // A slice that straddles two counts is rounded up as often as keeps its mean.
        return law.IsWhole ? Vector512.Floor(demand + LaneMath.All((row.Dither + 0.5f) / 256)) : demand;
    }

    private static Vector512<int>[] MakeSharings()
    {
        var random = new RandomStream(0);
        int[] order = [.. Enumerable.Range(0, LaneMath.Count)];
        var sharings = new Vector512<int>[LaneMath.Count * LaneMath.Count];
        for (int i = 0; i < sharings.Length; i++)
        {
            if (i % LaneMath.Count == 0)
            {
                random.Shuffle<int>(order);
            }

            sharings[i] = (Vector512.Create(order) + Vector512.Create(i)) & Vector512.Create(LaneMath.Count - 1);
        }

        return sharings;
    }

    private readonly record struct Row(byte Block, byte Sharing, byte Dither);
}
