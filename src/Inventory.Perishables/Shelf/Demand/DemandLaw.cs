using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>The law of one period's demand. It is safe to share between threads.</summary>
internal abstract class DemandLaw
{
    public abstract double Mean { get; }

    /// <summary>The mean as the user gave it, by which storage space is reckoned.</summary>
    public virtual double StatedMean => Mean;

    /// <summary>Whether demand is always a whole number.</summary>
    public virtual bool IsWhole => false;

    /// <summary>The most that demand can be.</summary>
    public virtual double Largest => double.PositiveInfinity;

    /// <summary>The mean of the law that <see cref="AtMost"/> describes, where <see cref="Mean"/> is only close to it.</summary>
    public virtual double ExactMean => Mean;

    public abstract double Quantile(double probability);

    /// <summary>The chance that demand is no more than a count. Only a law that <see cref="IsWhole"/> is asked.</summary>
    public virtual double AtMost(long count) => throw new NotSupportedException("This demand is not in whole numbers.");

    public virtual double Draw(RandomStream random) => Quantile(random.Uniform());

    /// <summary>Cuts the law into equally likely slices, from the lowest demand up, and gives the mean of each.</summary>
    public abstract void Slice(Span<float> slices);
}

internal sealed class KnownLaw(double quantity) : DemandLaw
{
    public override double Mean => quantity;

    public override bool IsWhole => double.IsInteger(quantity);

    public override double Largest => quantity;

    public override double Quantile(double probability) => quantity;

    public override double AtMost(long count) => count < quantity ? 0 : 1;

    public override void Slice(Span<float> slices) => slices.Fill((float)quantity);
}
