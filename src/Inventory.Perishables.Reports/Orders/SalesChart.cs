using System.Text;
using Inventory.Perishables.IO;
using static System.FormattableString;

namespace Inventory.Perishables.Reports;

/// <summary>An item's recent sales and its forecast, as a small SVG.</summary>
/// <remarks>It is drawn by hand in a few paths, since a page holds thousands and a <see cref="Chart"/> is many times the size.</remarks>
internal static class SalesChart
{
    public const string KeyOfSales =
        "Blue bars are the sales of the last seven weeks, dark red where the item sold out; a grey dash is a closed day. ";

    public const string KeyOfForecast =
        "For the coming week, the black dash is the forecast, and the darker and lighter bands hold demand on 80% and 95% of days.";

    private const int PastDays = 49;
    private const int ComingDays = 7;
    private const int Left = 44;
    private const int Step = 8;
    private const int Top = 14;
    private const int Bottom = 104;

    /// <summary>One day may be this many times as high as all else before it is cut off, so that it does not flatten the rest.</summary>
    private const double Tallest = 2;

    public static string Of(ItemPlan item)
    {
        SalesDay[] past = [.. item.Item.Sales.TakeLast(PastDays)];
        Coming[] coming =
            item.Item.Forecast is null && item.Shelf is null ? [] : [.. Enumerable.Range(0, ComingDays).Select(day => ComingOn(item, day))];
        double[] heights =
        [
            .. past.Select(day => day.Quantity).Concat(coming.Select(day => day.Wide.High)).Append(0).Append(0).OrderDescending(),
        ];
        if (heights[0] == 0)
        {
            return past.Length > 0 ? Html.Paragraph("No sales in the last seven weeks.") : string.Empty;
        }

        double top = RoundedUp(heights[1] > 0 ? Math.Min(heights[0], Tallest * heights[1]) : heights[0]);
        int Y(double quantity) => (int)Math.Round(Bottom - ((Bottom - Top) * Math.Min(1, quantity / top)));
        string Bar(int day, double low, double high) => high > low ? Invariant($"M{X(day)} {Y(low)}V{Y(high)}") : string.Empty;
        string Bars(string style, Func<SalesDay, int, string> draw) => Path(style, past.Select((day, i) => draw(day, i - past.Length)));

        var svg = new StringBuilder(
            Invariant($"<svg viewBox=\"0 0 {X(ComingDays) + Step} {Bottom + 18}\" role=\"img\" aria-label=\"Sales and forecast\">")
        );
        svg.Append(
            Path(
                "axis",
                [Invariant($"M{Left} {Top}H{X(ComingDays)}M{Left} {Bottom}H{X(ComingDays)}M{X(0) - (Step / 2)} {Top}V{Bottom + 16}")]
            )
        );
        svg.Append(Bars("sold", (day, at) => day.IsSoldOut ? string.Empty : Bar(at, 0, day.Quantity)));
        svg.Append(Bars("out", (day, at) => day.IsSoldOut ? Invariant($"M{X(at)} {Bottom + 2}V{Y(day.Quantity)}") : string.Empty));
        svg.Append(Bars("shut", (day, at) => day.IsClosed ? Invariant($"M{X(at)} {Bottom + 2}v2") : string.Empty));
        svg.Append(Path("wide", coming.Select((day, at) => Bar(at, day.Wide.Low, day.Wide.High))));
        svg.Append(Path("narrow", coming.Select((day, at) => Bar(at, day.Narrow.Low, day.Narrow.High))));
        svg.Append(Path("mean", coming.Select((day, at) => Invariant($"M{X(at) - 3} {Y(day.Mean)}h6"))));
        svg.Append(Label(Left - 4, Top + 4, "end", Html.Quantity(top))).Append(Label(Left - 4, Bottom + 4, "end", "0"));
        svg.Append(Label(Left, Bottom + 15, "start", Html.Day(item.Today.AddDays(-PastDays))))
            .Append(Label(X(0), Bottom + 15, "start", "today"));
        if (Array.FindIndex(past, day => day.Quantity > top) is >= 0 and var cut)
        {
            svg.Append(Label(X(cut - past.Length), Top - 3, "middle", Html.Quantity(past[cut].Quantity)));
        }

        return svg.Append("</svg>\n").ToString();
    }

    private static int X(int daysFromToday) => Left + (Step / 2) + (Step * (PastDays + daysFromToday));

    private static Coming ComingOn(ItemPlan item, int day)
    {
        if (item.Item.Forecast is { } forecast)
        {
            return new Coming(forecast.Mean(day), forecast.Range(day, 0.8), forecast.Range(day, 0.95));
        }

        IDailyDemand demand = item.Shelf!.Demand;
        DemandRange Range(double chance) => new(demand.Quantile(day, (1 - chance) / 2), demand.Quantile(day, (1 + chance) / 2));
        return new Coming(demand.Mean(day), Range(0.8), Range(0.95));
    }

    /// <summary>The next number that has one significant digit, or is 1.5 or 2.5 times a power of ten.</summary>
    private static double RoundedUp(double value)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(value))),
            step = value < 3 * power ? power / 2 : power;
        return step * Math.Ceiling(value / step);
    }

    private static string Path(string style, IEnumerable<string> strokes) =>
        string.Concat(strokes) is { Length: > 0 } path ? $"<path class=\"{style}\" d=\"{path}\"/>" : string.Empty;

    private static string Label(int x, int y, string anchor, string text) =>
        Invariant($"<text x=\"{x}\" y=\"{y}\" text-anchor=\"{anchor}\">{text}</text>");

    private readonly record struct Coming(double Mean, DemandRange Narrow, DemandRange Wide);
}
