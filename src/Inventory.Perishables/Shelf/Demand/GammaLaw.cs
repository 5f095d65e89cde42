using Inventory.Perishables.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Inventory.Perishables.Shelves;

internal sealed class GammaLaw(double mean, double standardDeviation) : DemandLaw
{
    private const int Cells = 512;

    /// <summary>Above this shape, the cube root of the demand is normal to about 1e-8, and MathNet's inverse is slow.</summary>
    private const double NearlyNormalShape = 1e5;

    /// <summary>Below this shape there is demand on fewer than one day in a billion, and MathNet's inverse takes the shape for 0.</summary>
    private const double AlmostAlwaysNone = 1e-12;

    /// <summary>Demand below this share of the mean is as good as none, so it needs only one cell.</summary>
    private const double Trace = 1e-5;

    /// <summary>The cells reach this many standard deviations from the mean, and a long tail further.</summary>
    private const double Reach = 6.5;

    /// <summary>The tail falls by a factor of e in each multiple of the scale.</summary>
    private const double TailScales = 18;

    private readonly double shape = mean / standardDeviation * (mean / standardDeviation);
    private readonly double scale = standardDeviation / mean * standardDeviation;
    private readonly GammaSampler sampler = new(mean / standardDeviation * (mean / standardDeviation));

    public override double Mean => mean;

    public override double Quantile(double probability)
    {
        if (shape < AlmostAlwaysNone)
        {
            return 0;
        }

        if (shape <= NearlyNormalShape)
        {
            return scale * SpecialFunctions.GammaLowerRegularizedInv(shape, probability);
        }

        // Wilson and Hilferty's approximation.
        return mean * Math.Pow(1 - (1 / (9 * shape)) + (Normal.InvCDF(0, 1, probability) / (3 * Math.Sqrt(shape))), 3);
    }

    public override double Draw(RandomStream random) => scale * sampler.Draw(random);

    public override void Slice(Span<float> slices)
    {
        // The cells are even in y = ln(demand / mean), where the density exp(shape·(y + 1 − e^y)) is smooth for every shape.
        double lowest = Math.Max(Trace, 1 - (Reach / Math.Sqrt(shape))),
            first = Math.Log(lowest),
            width = (Math.Log(1 + (Reach / Math.Sqrt(shape)) + (TailScales / shape)) - first) / Cells;
        double Density(double y) => Math.Exp(-shape * y * y * Remainders.OfExp(y).Second);

        Span<Cell> cells = stackalloc Cell[Cells + 1];
        double belowTrace = lowest == Trace ? Density(first) / shape / width : 0;
        cells[0] = new Cell(mean * lowest * shape / (shape + 1), mean * lowest, belowTrace);
        double growth = Math.Exp(width);
        for (int i = 0; i < Cells; i++)
        {
            cells[i + 1] = new Cell(cells[i].To, cells[i].To * growth, Density(first + ((i + 0.5) * width)));
        }

        Slicer.Slice(cells, slices);
    }
}
