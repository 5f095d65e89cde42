namespace Inventory.Perishables.Groups;

/// <summary>An amount for each of the two things that a capacity can measure.</summary>
internal readonly record struct Load(double Peak, double Purchase)
{
    public static Load Endless => new(double.PositiveInfinity, double.PositiveInfinity);

    public double this[CapacityMeasure measure] => measure == CapacityMeasure.PeakStock ? Peak : Purchase;

    public static Load operator *(double factor, Load load) => new(factor * load.Peak, factor * load.Purchase);

    public Load With(CapacityMeasure measure, double amount) =>
        measure == CapacityMeasure.PeakStock ? this with { Peak = amount } : this with { Purchase = amount };

    /// <summary>What this load pays at some rents.</summary>
    public double Times(Load rent) => (Peak * rent.Peak) + (Purchase * rent.Purchase);
}
