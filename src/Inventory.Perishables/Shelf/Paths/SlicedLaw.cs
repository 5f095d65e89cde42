using System.Runtime.InteropServices;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>A period's demand in equally likely slices, laid out so that one vector holds a slice from each sixteenth of the law.</summary>
internal sealed class SlicedLaw
{
    private readonly Lanes sixteenths;

    public SlicedLaw(DemandLaw law, int blocks)
    {
        Span<float> slices = stackalloc float[blocks * LaneMath.Count];
        law.Slice(slices);
        Blocks = new Lanes[blocks];
        Span<float> laidOut = MemoryMarshal.Cast<Lanes, float>(Blocks.AsSpan());
        for (int lane = 0; lane < LaneMath.Count; lane++)
        {
            for (int block = 0; block < blocks; block++)
            {
                laidOut[(block * LaneMath.Count) + lane] = slices[(lane * blocks) + block];
            }
        }

        (Mean, Top, IsWhole) = (law.Mean, slices[^1], law.IsWhole);
        (Lanes sums, double squares) = (Lanes.Zero, 0);
        foreach (Lanes block in Blocks)
        {
            Lanes gaps = block - LaneMath.All((float)Mean);
            (sums, squares) = (sums + gaps, squares + LaneMath.Sum(gaps * gaps));
        }

        Variance = slices[0] == slices[^1] ? 0 : squares / slices.Length;
        sixteenths = (sums / blocks) + LaneMath.All((float)Mean);
    }

    /// <summary>Block b holds slice b of each sixteenth.</summary>
    public Lanes[] Blocks { get; }

    public double Mean { get; }

    public double Variance { get; }

    /// <summary>The highest slice.</summary>
    public float Top { get; }

    public bool IsWhole { get; }

    /// <summary>The mean of a quarter of the law, from 0 for the lowest.</summary>
    public float Quarter(int index) => Math.Max(0, Enumerable.Range(4 * index, 4).Average(lane => sixteenths[lane]));

    /// <summary>The slice that holds a probability.</summary>
    public float At(double probability)
    {
        (int lane, int block) = Math.DivRem((int)(probability * Blocks.Length * LaneMath.Count), Blocks.Length);
        return Blocks[block][lane];
    }
}
