namespace Inventory.Perishables.Numerics;

/// <summary>Three non-negative integrands, or their integrals.</summary>
internal readonly record struct Triple(double A, double B, double C)
{
    public static Triple NaN => new(double.NaN, double.NaN, double.NaN);

    public static Triple operator +(Triple left, Triple right) => new(left.A + right.A, left.B + right.B, left.C + right.C);
}

/// <summary>Adaptive Gauss-Legendre quadrature.</summary>
/// <remarks>MathNet's adaptive rules stop silently at their depth limit, and take one integrand at a time.</remarks>
internal static class Quadrature
{
    /// <summary>An error below this share of what is allowed is rounding, and says only that the next panel can be far longer.</summary>
    private const double RoundingError = 1e-4;
    private const double Leap = 64;

    /// <summary>An accepted panel counts as having at most this error, since integrands mostly grow smoother along a stretch.</summary>
    private const double Growing = 1e-3;

    /// <summary>
    /// Adds the integrals over [from, to] to <paramref name="sum"/>, or gives NaN if they cannot be found accurately. The first panel is
    /// no longer than <paramref name="length"/>.
    /// </summary>
    public static Triple Add<TState>(
        Triple sum,
        TState state,
        Func<TState, double, Triple> f,
        double from,
        double to,
        WorkBudget budget,
        double length = double.PositiveInfinity
    )
    {
        Span<double> a = stackalloc double[GaussPanel.Size],
            b = stackalloc double[GaussPanel.Size],
            c = stackalloc double[GaussPanel.Size];
        for (int tries = 0; from < to; tries++)
        {
            budget.Spend();
            double end = StepSize.End(from, to, length),
                width = end - from;
            for (int i = 0; i < GaussPanel.Order; i++)
            {
                (a[i], b[i], c[i]) = f(state, from + (width * GaussPanel.Points[i]));
            }

            (a[GaussPanel.Start], b[GaussPanel.Start], c[GaussPanel.Start]) = f(state, GaussPanel.Inside(from, end));
            (a[GaussPanel.End], b[GaussPanel.End], c[GaussPanel.End]) = f(state, GaussPanel.Inside(end, from));
            Triple next = sum + new Triple(width * GaussPanel.Integral(a), width * GaussPanel.Integral(b), width * GaussPanel.Integral(c));
            double error =
                width * Math.Max(GaussPanel.Error(a, next.A), Math.Max(GaussPanel.Error(b, next.B), GaussPanel.Error(c, next.C)));
            if (tries >= StepSize.MostSteps || !double.IsFinite(next.A + next.B + next.C))
            {
                return Triple.NaN;
            }

            if (error <= 1 || StepSize.IsShortest(from, end))
            {
                (sum, from, error) = (next, end, Math.Min(error, Growing));
            }

            length = error < RoundingError ? Leap * width : StepSize.After(width, error, GaussPanel.Order);
        }

        return sum;
    }
}
