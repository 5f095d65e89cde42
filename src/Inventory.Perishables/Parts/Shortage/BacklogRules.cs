using Inventory.Perishables.Numerics;

namespace Inventory.Perishables;

internal sealed record FractionBacklog(double Fraction) : IBacklog
{
    public double Share(double wait) => Fraction;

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

    public bool TryIntegrate(double wait, out double integral, out double moment)
    {
        (double first, double second) = Remainders.OfLog(Impatience * wait);
        (integral, moment) = (wait * first, wait * (wait * second));
        return true;
    }
}

internal sealed record ExponentialBacklog(double Impatience) : IBacklog
{
    public double Share(double wait) => Math.Exp(-Impatience * wait);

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
