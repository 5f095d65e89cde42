namespace Inventory.Perishables.Numerics;

/// <summary>What is left of exp and log after their first terms, without cancellation near 0.</summary>
/// <remarks>MathNet's Expm1 errs by 2e-7 near 0.07, and the runtime's ExpM1 subtracts naively.</remarks>
internal static class Remainders
{
    /// <summary>eˣ, (eˣ − 1)/x and (eˣ − 1 − x)/x², each to within a few roundings.</summary>
    public static (double Exp, double First, double Second) OfExp(double x)
    {
        if (Math.Abs(x) > 0.25)
        {
            double exp = Math.Exp(x),
                inverse = 1 / x,
                first = (exp - 1) * inverse;
            return (exp, first, (first - 1) * inverse);
        }

        // The first term left out is below 3e-18.
        double x2 = x * x,
            x4 = x2 * x2;
        double second =
            (1.0 / 2)
            + (x * (1.0 / 6))
            + (x2 * ((1.0 / 24) + (x * (1.0 / 120))))
            + (x4 * ((1.0 / 720) + (x * (1.0 / 5040)) + (x2 * ((1.0 / 40320) + (x * (1.0 / 362880))))))
            + (x4 * x4 * ((1.0 / 3628800) + (x * (1.0 / 39916800)) + (x2 * ((1.0 / 479001600) + (x * (1.0 / 6227020800))))));
        double near = 1 + (x * second);
        return (1 + (x * near), near, second);
    }

    /// <summary>(eˣ − 1 − x − x²/2)/x³.</summary>
    public static double ThirdOfExp(double x)
    {
        if (Math.Abs(x) > 0.25)
        {
            return (OfExp(x).Second - 0.5) / x;
        }

        double sum = 0;
        for (int k = 14; k > 3; k--)
        {
            sum = (1 + sum) * x / k;
        }

        return (1 + sum) / 6;
    }

    /// <summary>The divided difference of exp at two points: the mean of eˣ between them.</summary>
    public static double Divided(double a, double b) => OfExp(Math.Max(a, b)).Exp * OfExp(-Math.Abs(a - b)).First;

    /// <summary>The divided difference of exp at three points, which may coincide.</summary>
    public static double Divided(double a, double b, double c)
    {
        // From the middle point the two sides have opposite signs, so that nothing cancels.
        (double lowest, double highest) = (Quick.Min(a, Quick.Min(b, c)), Quick.Max(a, Quick.Max(b, c)));
        double middle = Quick.Max(Quick.Min(a, b), Quick.Min(Quick.Max(a, b), c)),
            atMiddle = middle == 0 ? 1 : OfExp(middle).Exp;
        (double down, double up) = (middle - lowest, highest - middle);
        double above = up < 1 ? atMiddle * up * OfExp(up).Second : Divided(middle, highest) - atMiddle;
        return down + up > 0 ? (above + (atMiddle * down * OfExp(-down).Second)) / (down + up) : atMiddle / 2;
    }

    /// <summary>ln(1 + x)/x and (x − ln(1 + x))/x², for x above −1.</summary>
    public static (double First, double Second) OfLog(double x)
    {
        if (Math.Abs(x) > 0.125)
        {
            double inverse = 1 / x,
                first = Math.Log(1 + x) * inverse;
            return (first, (1 - first) * inverse);
        }

        // ln(1 + x) = 2·atanh(z) with z = x/(2 + x), whose series in z² is short.
        double half = 1 / (2 + x),
            z = x * half,
            z2 = z * z,
            z4 = z2 * z2;
        double tail = (1.0 / 3) + (z2 * (1.0 / 5)) + (z4 * ((1.0 / 7) + (z2 * (1.0 / 9)))) + (z4 * z4 * ((1.0 / 11) + (z2 * (1.0 / 13))));
        double second = half * (1 - (2 * z * half * tail));
        return (1 - (x * second), second);
    }
}
