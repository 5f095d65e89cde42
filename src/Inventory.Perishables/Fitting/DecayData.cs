using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Fitting;

/// <summary>A decay curve by its cumulative hazard, (rate·(age − freshFor))^shape.</summary>
internal readonly record struct Hazard(double LogRate, double Shape, double FreshFor)
{
    /// <summary>Beyond this hazard nothing is left, and its exponential would overflow.</summary>
    private const double Certain = 700;

    public double At(double age) => age > FreshFor ? Math.Exp(Shape * (LogRate + Math.Log(age - FreshFor))) : 0;

    public double ShareSpoiledAt(double age) => ShareFor(At(age));

    /// <summary>1 − e^−hazard, accurate for a small hazard too.</summary>
    public static double ShareFor(double hazard) => hazard > Certain ? 1 : hazard * Remainders.OfExp(-hazard).First;
}

/// <summary>Records of spoilage, as a likelihood.</summary>
internal abstract class DecayData
{
    /// <summary>The units that spoiled.</summary>
    public abstract double Spoiled { get; }

    /// <summary>The youngest age by which something had spoiled. A fresh period ends no later.</summary>
    public abstract double FirstSpoiled { get; }

    /// <summary>How many different ages say something about the curve. A fit can have no more parameters than that.</summary>
    public abstract int Ages { get; }

    /// <summary>Whether the ages at which units spoiled are known exactly.</summary>
    public abstract bool AgesAreExact { get; }

    /// <summary>The standard error of <see cref="FirstSpoiled"/> as the end of a fresh period that a constant rate follows.</summary>
    public virtual double? FirstSpoiledError(double rate) => null;

    public abstract double LogLikelihood(Hazard hazard);

    /// <summary>The logarithm of the most likely rate for a given shape and fresh period.</summary>
    public abstract double BestLogRate(double shape, double freshFor);

    /// <summary>The widest gap between the curve and the records, and whether chance cannot explain their differences.</summary>
    public abstract (double Gap, bool IsPoor) Compare(Hazard hazard, int parameters);
}
