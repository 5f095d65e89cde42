using static Inventory.Perishables.Numerics.LaneMemory;

namespace Inventory.Perishables.Shelves;

/// <summary>
/// A period's demand in equally likely slices, laid out in blocks that each hold a slice from every sixteenth of the law.
/// </summary>
internal sealed class SlicedLaw
{
    private readonly float[] laidOut;
    private readonly float[] sixteenths = new float[Paths];

    public SlicedLaw(DemandLaw law, int blocks)
    {
        Span<float> slices = stackalloc float[blocks * Paths];
        law.Slice(slices);
        (laidOut, BlockCount, Mean, Top, IsWhole) = (new float[slices.Length], blocks, law.Mean, slices[^1], law.IsWhole);
        double squares = 0;
        for (int sixteenth = 0; sixteenth < Paths; sixteenth++)
        {
            double sum = 0;
            for (int block = 0; block < blocks; block++)
            {
                double slice = laidOut[(block * Paths) + sixteenth] = slices[(sixteenth * blocks) + block];
                (sum, squares) = (sum + slice, squares + ((slice - Mean) * (slice - Mean)));
            }

            sixteenths[sixteenth] = (float)(sum / blocks);
        }

        Variance = slices[0] == slices[^1] ? 0 : squares / slices.Length;
    }

    public int BlockCount { get; }

    public double Mean { get; }

    public double Variance { get; }

    /// <summary>The highest slice.</summary>
    public float Top { get; }

    public bool IsWhole { get; }

    /// <summary>One slice from each sixteenth, at the same place in each.</summary>
    public ReadOnlySpan<float> Block(int index) => laidOut.AsSpan(index * Paths, Paths);

    /// <summary>The mean of a quarter of the law, from 0 for the lowest.</summary>
    public float Quarter(int index) => sixteenths.Skip(4 * index).Take(4).Average();

    /// <summary>The slice that holds a probability.</summary>
    public float At(double probability)
    {
        (int sixteenth, int block) = Math.DivRem((int)(probability * laidOut.Length), BlockCount);
        return Block(block)[sixteenth];
    }
}
