using Inventory.Perishables.Numerics;

namespace Inventory.Perishables;

internal sealed record FractionBacklog(double Fraction) : IBacklog
{
    public double Share(double wait) => Fraction;

    double? IBacklog.Fading(double wait) => 0;

    public bool TryIntegrate(double wait, out double integral, out double moment)
    {
        integral = Fraction * wait;
        moment = integral * wait / 2;
        return true;
    }
}

internal sealed record ReciprocalBacklog(double Impatience) : IBacklog
{
    public double Share(double wait) => 1 / (1 + (Impatience * wait));

    double? IBacklog.Fading(double wait) => Impatience * Share(wait);

    public bool TryIntegrate(double wait, out double integral, out double moment)
    {
        (double first, double second) = Remainders.OfLog(Impatience * wait);
        (integral, moment) = (wait * first, wait * (wait * second));
        return true;
    }
}

internal sealed record ExponentialBacklog(double Impatience) : IBacklog
{
    /// <summary>Beyond this exponent the share is 0, which the runtime takes ten times as long to say.</summary>
    private const double Underflow = 708;

    public double Share(double wait) => Impatience * wait > Underflow ? 0 : Math.Exp(-Impatience * wait);

    double? IBacklog.Fading(double wait) => Impatience;

    public bool TryIntegrate(double wait, out double integral, out double moment)
    {
        double x = Impatience * wait;
        (double share, double first, double second) = Remainders.OfExp(-x);
        (integral, moment) = (wait * first, x < 1 ? wait * wait * (first - second) : ((wait * first) - (wait * share)) / Impatience);
        return true;
    }
}

internal sealed record CustomBacklog(Func<double, double> Function, IReadOnlyList<double> Breakpoints) : IBacklog
{
    public double Share(double wait) => Function(wait);
}
