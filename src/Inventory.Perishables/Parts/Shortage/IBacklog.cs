namespace Inventory.Perishables;

/// <summary>How many customers wait when the shelf is empty. <see cref="Backlog"/> makes the common kinds.</summary>
/// <remarks>
/// Only <see cref="Share"/> is required. The other members make a solve faster, and their defaults are always safe.
/// An implementation must give the same answer to the same question, from any thread.
/// </remarks>
public interface IBacklog
{
    /// <summary>The waits at which the share jumps or bends.</summary>
    IReadOnlyList<double> Breakpoints => [];

    /// <summary>The share β(w) of demand that waits, from 0 to 1. The rest is lost.</summary>
    /// <param name="wait">The time w until supply resumes.</param>
    double Share(double wait);

    /// <summary>Gives two integrals over waits from 0 up, or returns false to have them integrated numerically.</summary>
    /// <param name="wait">The upper end of both integrals.</param>
    /// <param name="integral">∫ β(w) dw.</param>
    /// <param name="moment">∫ w·β(w) dw.</param>
    bool TryIntegrate(double wait, out double integral, out double moment)
    {
        (integral, moment) = (0, 0);
        return false;
    }

    /// <summary>
    /// −β′/β, or null. Giving it promises that β(w)·(m − b·w), for any m and any b of 0 or more, is convex while it falls, and never rises
    /// and then falls.
    /// </summary>
    internal double? Fading(double wait) => null;
}
