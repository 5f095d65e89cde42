using System.Globalization;

namespace Inventory.Samples.Papers;

/// <summary>A figure as a paper prints it, beside the library's value, which is null where there is no optimum.</summary>
internal sealed record Figure(string Name, string Printed, double? Computed, double Tolerance)
{
    public double? PrintedValue =>
        double.TryParse(Printed, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;

    public bool Agrees => Math.Abs((PrintedValue - Computed) ?? double.PositiveInfinity) <= Tolerance;

    public string ComputedText =>
        Computed is { } value
            ? value.ToString(Math.Abs(value) >= 10 || Name.EndsWith('%') ? "0.00" : "0.0000", CultureInfo.InvariantCulture)
            : "none";
}

/// <summary>What recomputing one published row showed, with the cause of any difference where it is known.</summary>
internal sealed record Finding(string Where, IReadOnlyList<Figure> Figures, string Note)
{
    public bool Agrees => Figures.All(figure => figure.Agrees);
}
