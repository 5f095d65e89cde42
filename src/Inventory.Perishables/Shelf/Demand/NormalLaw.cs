using Inventory.Perishables.Numerics;
using MathNet.Numerics.Distributions;

namespace Inventory.Perishables.Shelves;

/// <summary>The normal law, with each negative draw raised to 0.</summary>
internal sealed class NormalLaw(double centre, double standardDeviation) : DemandLaw
{
    private const int Cells = 512;

    /// <summary>The cells reach this many standard deviations from the centre, which leaves out 2e-9.</summary>
    private const double Reach = 6;

    public override double Mean { get; } =
        (centre * Normal.CDF(0, 1, centre / standardDeviation)) + (standardDeviation * Normal.PDF(0, 1, centre / standardDeviation));

    public override double StatedMean => centre;

    public override double Quantile(double probability) => At(Normal.InvCDF(0, 1, probability));

    public override double Draw(RandomStream random) => At(NormalSampler.Draw(random));

    public override void Slice(Span<float> slices)
    {
        const double Width = 2 * Reach / Cells;
        Span<Cell> cells = stackalloc Cell[Cells];
        for (int i = 0; i < Cells; i++)
        {
            double from = (i * Width) - Reach;
            cells[i] = new Cell(At(from), At(from + Width), Normal.PDF(0, 1, from + (Width / 2)));
        }

        Slicer.Slice(cells, slices);
    }

    private double At(double score) => Math.Max(0, centre + (standardDeviation * score));
}
