using System.Globalization;

namespace Inventory.Perishables.Shelves;

/// <summary>Cleans a figure of its stray digits.</summary>
internal static class Significant
{
    public static double Round(double value, int digits) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>A positive value raised to a number of significant digits, unless only rounding lifts it above one.</summary>
    public static double RoundUp(double value, int digits)
    {
        int decimals = digits - 1 - (int)Math.Floor(Math.Log10(value));
        double scale = Math.Pow(10, Math.Abs(decimals)),
            lowered = value * (1 - (LaneTerms.Rounding / 4));
        return decimals >= 0 ? Math.Ceiling(lowered * scale) / scale : Math.Ceiling(lowered / scale) * scale;
    }
}
