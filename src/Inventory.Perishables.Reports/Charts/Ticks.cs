namespace Inventory.Perishables.Reports;

/// <summary>Round steps along an axis, and their labels.</summary>
internal static class Ticks
{
    /// <summary>Enough digits to tell any two ticks apart, and too few to show the rounding in their sum.</summary>
    private const int Digits = 12;

    /// <summary>A large axis is shortened only if its step then needs no more than three decimals.</summary>
    private const double FinestStep = 1e-3;

    private static readonly (double Size, string Mark)[] Magnitudes = [(1e12, "T"), (1e9, "B"), (1e6, "M")];

    /// <summary>The first of 1, 2 and 5 times a power of ten that is large enough.</summary>
    public static double RoundStep(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * Array.Find([1, 2, 5, 10], digit => digit * power >= least);
    }

    /// <summary>A tick's label. All ticks of an axis that runs into the millions get the same mark: 0.5M, 1M, 1.5M.</summary>
    public static string Label(double value, OxyPlot.Axes.Axis axis)
    {
        double reach = Math.Max(Math.Abs(axis.ActualMinimum), Math.Abs(axis.ActualMaximum));
        if (Math.Abs(value) < FinestStep * axis.ActualMajorStep)
        {
            return "0";
        }

        (double size, string? mark) = Array.Find(Magnitudes, each => reach >= each.Size && axis.ActualMajorStep >= FinestStep * each.Size);
        bool isShortened = mark is not null && reach < 1000 * Magnitudes[0].Size;
        return isShortened ? Figures.Significant(value / size, Digits) + mark : Figures.Significant(value, Digits);
    }
}
