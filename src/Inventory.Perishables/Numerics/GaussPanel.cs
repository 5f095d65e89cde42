using System.Numerics;
using System.Runtime.InteropServices;
using MathNet.Numerics.Integration;

namespace Inventory.Perishables.Numerics;

/// <summary>
/// MathNet's Gauss-Legendre rule on [0, 1], with a running integral and an error estimate.
/// A panel holds a function's values at the nodes and then at 0 and at 1.
/// </summary>
internal static class GaussPanel
{
    public const int Order = 16;

    /// <summary>The index of the value at 0.</summary>
    public const int Start = Order;

    /// <summary>The index of the value at 1.</summary>
    public const int End = Order + 1;

    public const int Size = Order + 2;

    /// <summary>The relative <see cref="Misfit"/> to accept. A smooth integral is then far more accurate still.</summary>
    public const double Tolerance = 5e-11;

    private static readonly GaussLegendreRule Rule = new(0, 1, Order);
    private static readonly double[] Abscissas = [.. Rule.Abscissas, 0, 1];
    private static readonly double[] Weights = Rule.Weights;
    private static readonly double[] Barycentric =
    [
        .. Rule.Abscissas.Select(node =>
            Rule.Abscissas.Where(other => other != node).Aggregate(1.0, (product, other) => product / (node - other))
        ),
    ];
    private static readonly double[] ToStart = Basis(0);
    private static readonly double[] ToEnd = Basis(1);
    private static readonly double[] Running = [.. Rule.Abscissas.SelectMany(BasisIntegral)];
    private static readonly double[] RunningByColumn =
    [
        .. Enumerable.Range(0, Order * Order).Select(i => Running[(i % Order * Order) + (i / Order)]),
    ];
    private static readonly double[] ToLegendre =
    [
        .. Enumerable
            .Range(0, Order)
            .SelectMany(k => Rule.Abscissas.Select((u, j) => ((2 * k) + 1) * Rule.Weights[j] * Legendre(k, (2 * u) - 1))),
    ];

    /// <summary>Where a panel's values are taken.</summary>
    public static ReadOnlySpan<double> Points => Abscissas;

    /// <summary>The weights of the running integral, with a row for each node.</summary>
    public static ReadOnlySpan<double> RunningWeights => Running;

    /// <summary>The polynomial through the nodes, at 1.</summary>
    public static double AtEnd(ReadOnlySpan<double> values) => Dot(ToEnd, values);

    public static double Integral(ReadOnlySpan<double> values) => Dot(Weights, values);

    /// <summary>The integral from 0 to each of the <see cref="Points"/>.</summary>
    public static void RunningIntegral(ReadOnlySpan<double> values, Span<double> integrals)
    {
        // Column by column, the sums stay in vectors and none has to be added across.
        int width = Order / Vector<double>.Count;
        ReadOnlySpan<Vector<double>> columns = MemoryMarshal.Cast<double, Vector<double>>(RunningByColumn);
        Span<Vector<double>> sums = MemoryMarshal.Cast<double, Vector<double>>(integrals[..Order]);
        values = values[..Order];
        for (int k = 0; k < sums.Length; k++)
        {
            (Vector<double> even, Vector<double> odd) = (default, default);
            for (int j = 0; j < Order; j += 2)
            {
                even += columns[(j * width) + k] * values[j];
                odd += columns[((j + 1) * width) + k] * values[j + 1];
            }

            sums[k] = even + odd;
        }

        (integrals[Start], integrals[End]) = (0, Integral(values));
    }

    /// <summary>
    /// How far the polynomial through the nodes misses the values at the two ends. Unlike a comparison of two Gauss rules, this also sees a
    /// jump that lies between the outermost node and the end.
    /// </summary>
    public static double Misfit(ReadOnlySpan<double> values) =>
        Math.Abs(Dot(ToStart, values) - values[Start]) + Math.Abs(Dot(ToEnd, values) - values[End]);

    /// <summary>The misfit, as a multiple of what is allowed for a total of some size.</summary>
    public static double Error(ReadOnlySpan<double> values, double total) => StepSize.Error(Misfit(values), Tolerance * Math.Abs(total));

    /// <summary>Whether the values never rise or never fall from the start to the end, apart from their error.</summary>
    public static bool IsMonotone(ReadOnlySpan<double> values)
    {
        (double way, double before) = (Math.CopySign(1, values[End] - values[Start]), values[Start]);
        for (int i = 0; i <= Order; i++)
        {
            double value = values[i < Order ? i : End];
            if (way * (value - before) < -Tolerance * Math.Abs(value))
            {
                return false;
            }

            before = value;
        }

        return true;
    }

    /// <summary>The coefficients of the polynomial through the nodes, in Legendre polynomials of 2u − 1.</summary>
    public static void Expand(ReadOnlySpan<double> values, Span<double> coefficients)
    {
        for (int k = 0; k < Order; k++)
        {
            coefficients[k] = Dot(ToLegendre.AsSpan(k * Order), values);
        }
    }

    /// <summary>A point just inside the end <paramref name="edge"/> of a panel, clear of any jump there.</summary>
    public static double Inside(double edge, double otherEdge) =>
        edge
        + Math.CopySign(
            Math.Min(Math.Max(1e-15 * Math.Abs(edge), 1e-16 * Math.Abs(otherEdge - edge)), Math.Abs(otherEdge - edge) / 2),
            otherEdge - edge
        );

    /// <summary>
    /// The weights by which the values at the nodes give the polynomial through them at a point (the barycentric formula).
    /// </summary>
    public static void Interpolating(double u, Span<double> weights)
    {
        ReadOnlySpan<Vector<double>> nodes = MemoryMarshal.Cast<double, Vector<double>>(Abscissas.AsSpan(0, Order)),
            strengths = MemoryMarshal.Cast<double, Vector<double>>(Barycentric);
        Span<Vector<double>> all = MemoryMarshal.Cast<double, Vector<double>>(weights);
        Vector<double> sum = default;
        for (int i = 0; i < nodes.Length; i++)
        {
            all[i] = strengths[i] / (new Vector<double>(u) - nodes[i]);
            sum += all[i];
        }

        double scale = 1 / Vector.Sum(sum);
        if (scale == 0)
        {
            // The formula divides by 0 at a node itself.
            Interpolating(Math.BitIncrement(u), weights);
            return;
        }

        foreach (ref Vector<double> weight in all)
        {
            weight *= scale;
        }
    }

    /// <summary>The sum of products over the nodes.</summary>
    public static double Dot(ReadOnlySpan<double> weights, ReadOnlySpan<double> values)
    {
        ReadOnlySpan<Vector<double>> left = MemoryMarshal.Cast<double, Vector<double>>(weights[..Order]);
        ReadOnlySpan<Vector<double>> right = MemoryMarshal.Cast<double, Vector<double>>(values[..Order]);
        Vector<double> sum = left[0] * right[0];
        for (int i = 1; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return Vector.Sum(sum);
    }

    /// <summary>Each node's Lagrange polynomial at a point.</summary>
    private static double[] Basis(double u) =>
        [
            .. Abscissas
                .Take(Order)
                .Select(node =>
                    Abscissas
                        .Take(Order)
                        .Where(other => other != node)
                        .Aggregate(1.0, (product, other) => product * (u - other) / (node - other))
                ),
        ];

    private static double[] BasisIntegral(double upTo)
    {
        double[][] basis = [.. Abscissas.Take(Order).Select(u => Basis(u * upTo))];
        return [.. Enumerable.Range(0, Order).Select(j => upTo * basis.Select((row, i) => Weights[i] * row[j]).Sum())];
    }

    private static double Legendre(int degree, double x)
    {
        double previous = 0,
            current = 1;
        for (int k = 0; k < degree; k++)
        {
            (previous, current) = (current, ((((2 * k) + 1) * x * current) - (k * previous)) / (k + 1));
        }

        return current;
    }
}
