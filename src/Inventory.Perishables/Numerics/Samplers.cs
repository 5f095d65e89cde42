using System.Runtime.CompilerServices;

namespace Inventory.Perishables.Numerics;

/// <summary>Standard normal numbers, by Marsaglia and Tsang's ziggurat: layers of equal area that cover the curve.</summary>
/// <remarks>MathNet's polar method takes a logarithm for each draw, which is most of the time of a simulated period.</remarks>
internal static class NormalSampler
{
    /// <summary>The number of layers, where the tail starts, and the area of a layer, which the method's authors give.</summary>
    private const int Layers = 256;
    private const double TailStart = 3.6541528853610088;
    private const double LayerArea = 0.00492867323399;

    /// <summary>The half-width of each layer from the bottom up. The first is stretched to hold the tail's area too.</summary>
    private static readonly double[] Widths = MakeWidths();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Draw(RandomStream random)
    {
        long bits = (long)random.Next();
        int layer = (int)(bits & (Layers - 1));
        double value = Widths[layer] * ((bits >> 11) / (double)(1L << 52));
        return Math.Abs(value) < Widths[layer + 1] ? value : AtEdge(random, layer, value);
    }

    /// <summary>The one draw in 70 that falls where its layer overhangs the curve.</summary>
    private static double AtEdge(RandomStream random, int layer, double value)
    {
        if (layer > 0)
        {
            (double bottom, double top) = (Curve(Widths[layer]), Curve(Widths[layer + 1]));
            return bottom + (random.Uniform() * (top - bottom)) < Curve(value) ? value : Draw(random);
        }

        while (true)
        {
            double beyond = -Math.Log(random.Uniform()) / TailStart;
            if (-2 * Math.Log(random.Uniform()) > beyond * beyond)
            {
                return Math.CopySign(TailStart + beyond, value);
            }
        }
    }

    private static double Curve(double x) => Math.Exp(-x * x / 2);

    private static double[] MakeWidths()
    {
        double[] widths = new double[Layers + 1];
        (widths[0], widths[1]) = (LayerArea / Curve(TailStart), TailStart);
        for (int layer = 2; layer < Layers; layer++)
        {
            widths[layer] = Math.Sqrt(-2 * Math.Log((LayerArea / widths[layer - 1]) + Curve(widths[layer - 1])));
        }

        return widths;
    }
}

/// <summary>Gamma numbers with a scale of 1, by Marsaglia and Tsang's cubed normal.</summary>
internal sealed class GammaSampler
{
    /// <summary>The authors' bound, inside which a draw is accepted with no logarithm.</summary>
    private const double Squeeze = 0.0331;

    private readonly double centre;
    private readonly double spread;
    private readonly double shrinkingPower;

    public GammaSampler(double shape)
    {
        // A shape below 1 is drawn as one above, and shrunk by a power of a uniform number.
        (centre, shrinkingPower) = shape < 1 ? (shape + (2.0 / 3), 1 / shape) : (shape - (1.0 / 3), 0);
        spread = 1 / Math.Sqrt(9 * centre);
    }

    public double Draw(RandomStream random)
    {
        while (true)
        {
            (double normal, double uniform) = (NormalSampler.Draw(random), random.Uniform());
            (double root, double square) = (1 + (spread * normal), normal * normal);
            double cube = root * root * root;
            bool isPlainlyInside = uniform < 1 - (Squeeze * square * square);
            if (root > 0 && (isPlainlyInside || Math.Log(uniform) < (square / 2) + (centre * (1 - cube + Math.Log(cube)))))
            {
                return shrinkingPower > 0 ? centre * cube * Math.Pow(random.Uniform(), shrinkingPower) : centre * cube;
            }
        }
    }
}
