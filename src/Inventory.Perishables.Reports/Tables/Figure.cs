namespace Inventory.Perishables.Reports;

/// <summary>A number in a table, with the rounding that suits its kind. CSV still gets every digit.</summary>
internal sealed record Figure(double Value, Func<double, string> Format)
{
    public static Figure? Amount(double? value) => Of(value, Figures.Amount);

    public static Figure? Money(double? value) => Of(value, Figures.Money);

    public static Figure? Percent(double? value) => Of(value, Figures.Percent);

    public override string ToString() => Format(Value);

    private static Figure? Of(double? value, Func<double, string> format) => value is { } given ? new Figure(given, format) : null;
}
