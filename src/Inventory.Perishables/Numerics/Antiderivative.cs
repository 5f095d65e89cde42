using System.Runtime.InteropServices;

namespace Inventory.Perishables.Numerics;

/// <summary>
/// The integral from 0 of a non-negative function, tabulated as far as it has been asked for, to about 1e-12 of (1 + its value).
/// The function may be infinite, as a power, at 0 and just after a breakpoint.
/// </summary>
internal sealed class Antiderivative(Func<double, double> f, double[] breakpoints, WorkBudget budget)
{
    private const double Tolerance = 1e-12;

    /// <summary>A step that cannot be shortened straddles a jump, and may err by this many times the tolerance.</summary>
    private const double AtJump = 20;

    /// <summary>After a good step the next is at least this share of the time so far, to get clear of a jump quickly.</summary>
    private const double LeastStep = 1e-3;

    /// <summary>A steeper power than this is no singular start, but a jump.</summary>
    private const double SteepestPower = 100;

    private readonly List<Piece> pieces = [];
    private double reach,
        total,
        length = double.PositiveInfinity;
    private int recent;

    /// <summary>The integral up to x, or NaN if it cannot be found accurately.</summary>
    public double At(double x)
    {
        if (x <= 0 || (x > reach && !Extend(x)))
        {
            return x <= 0 ? 0 : double.NaN;
        }

        ReadOnlySpan<Piece> all = CollectionsMarshal.AsSpan(pieces);
        while (x > all[recent].End)
        {
            recent++;
        }

        while (x < all[recent].Start)
        {
            recent--;
        }

        return all[recent].At(x);
    }

    private bool Extend(double target)
    {
        Span<double> values = stackalloc double[GaussPanel.Size];
        for (int tries = 0; reach < target; tries++)
        {
            budget.Spend();
            double end = StepSize.End(reach, Breaks.Next(breakpoints, reach, target), length),
                width = end - reach;
            for (int i = 0; i < GaussPanel.Order; i++)
            {
                values[i] = f(reach + (width * GaussPanel.Points[i]));
            }

            (values[GaussPanel.Start], values[GaussPanel.End]) = (f(GaussPanel.Inside(reach, end)), f(GaussPanel.Inside(end, reach)));
            double gain = width * GaussPanel.Integral(values),
                allowed = Tolerance * (1 + total + gain);
            double error = width * GaussPanel.Misfit(values) / allowed;
            bool stuck = StepSize.IsShortest(reach, end);
            if (tries >= StepSize.MostSteps || double.IsInfinity(gain) || (stuck && !(error <= AtJump)))
            {
                return false;
            }

            Piece? piece = error <= 1 || stuck ? Polynomial(values, end) : PowerLaw(values, end, allowed);
            if (piece is { } found)
            {
                pieces.Add(found);
                (reach, total) = (end, found.At(end));
            }

            length = piece is null
                ? StepSize.After(width, error, GaussPanel.Order)
                : Math.Max(StepSize.After(width, Math.Min(error, 1), GaussPanel.Order), LeastStep * reach);
        }

        return true;
    }

    private Piece Polynomial(ReadOnlySpan<double> values, double end)
    {
        double width = end - reach;
        if (!values.ContainsAnyExcept(values[0]))
        {
            return new Piece(reach, end, total, values[0] * width, 1, null);
        }

        // ∫ Pₖ = (Pₖ₊₁ − Pₖ₋₁)/(2k + 1), and ∫ P₀ = P₁ + P₀ from the left end.
        Span<double> rate = stackalloc double[GaussPanel.Order];
        GaussPanel.Expand(values, rate);
        double[] series = new double[GaussPanel.Order + 1];
        for (int k = 0; k < rate.Length; k++)
        {
            double term = rate[k] * width / 2 / ((2 * k) + 1);
            series[k + 1] += term;
            series[Math.Max(0, k - 1)] += k == 0 ? term : -term;
        }

        return new Piece(reach, end, total, 0, 0, series);
    }

    /// <summary>Fits c·(x − start)^(k − 1) to a panel that begins at 0 or a breakpoint, if that matches its values.</summary>
    private Piece? PowerLaw(ReadOnlySpan<double> values, double end, double allowed)
    {
        if (reach != 0 && Array.BinarySearch(breakpoints, reach) < 0)
        {
            return null;
        }

        double width = end - reach,
            far = GaussPanel.Inside(end, reach) - reach,
            near = GaussPanel.Inside(reach, end) - reach;
        double last = values[GaussPanel.End],
            power = 1 + (Math.Log(last / values[GaussPanel.Start]) / Math.Log(far / near));
        double miss = 0;
        for (int i = 0; i < GaussPanel.Order; i++)
        {
            double offset = reach + (width * GaussPanel.Points[i]) - reach;
            miss = Math.Max(miss, offset * Math.Abs(values[i] - (last * Math.Pow(offset / far, power - 1))));
        }

        return power is > 0 and < SteepestPower && miss <= allowed * Math.Min(1, power * power)
            ? new Piece(reach, end, total, last * far / power * Math.Pow(width / far, power), power, null)
            : null;
    }

    /// <summary>The integral over one panel: a Legendre series, or else Gain·u^Power for u from 0 to 1.</summary>
    private readonly record struct Piece(double Start, double End, double Before, double Gain, double Power, double[]? Series)
    {
        private static readonly double[] Ratios = [.. Enumerable.Range(0, GaussPanel.Size + 1).Select(k => k / (k + 1.0))];

        public double At(double x)
        {
            double u = (x - Start) / (End - Start);
            if (Series is null)
            {
                return Before + (Gain * (Power == 1 ? u : Math.Pow(u, Power)));
            }

            // Clenshaw's recurrence.
            double z = (2 * u) - 1,
                next = 0,
                afterNext = 0;
            for (int k = Series.Length - 1; k >= 0; k--)
            {
                (next, afterNext) = (Series[k] - (Ratios[k + 1] * afterNext) + ((1 + Ratios[k]) * z * next), next);
            }

            return Before + next;
        }
    }
}
