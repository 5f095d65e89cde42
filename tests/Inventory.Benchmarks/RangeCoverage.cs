using Inventory.Perishables;
using Inventory.Perishables.IO;

namespace Inventory.Benchmarks;

/// <summary>How often real sales fell within the ranges that were forecast for them, over the last 140 days of a file.</summary>
internal static class RangeCoverage
{
    private const int Days = 140;

    public static void Print(string path)
    {
        var sales = new SalesHistory(path);
        SalesDay[][] items = [.. sales.Skus.Select(sku => sales.DaysOf(sku, sales.LastDay!.Value.AddDays(1)).ToArray())];
        Print(
            "sold on over 85% of the last 240 days",
            [.. items.Where(days => days.TakeLast(240).Average(day => day.Quantity > 0 ? 1.0 : 0) > 0.85)]
        );
        Print("all", items);
    }

    private static void Print(string which, SalesDay[][] items)
    {
        // A forecast with a warning makes no promise, and a sold-out day does not show the demand.
        (Forecast Forecast, int Ahead, double Sold)[] trials =
        [
            .. from days in items
            from today in Enumerable.Range(1, days.Length - 1).TakeLast(Days)
            let forecast = Fit.Forecast(days[..today])
            where forecast.Warnings.All(warning => warning.Kind == FitWarningKind.FreakDay)
            from ahead in Enumerable.Range(0, Math.Min(7, days.Length - today))
            where days[today + ahead] is { IsClosed: false, IsSoldOut: false }
            select (forecast, ahead, days[today + ahead].Quantity),
        ];
        double Held(double chance) =>
            trials.Average(trial =>
                trial.Forecast.Range(trial.Ahead, chance) is var range && trial.Sold >= range.Low && trial.Sold <= range.High ? 1.0 : 0
            );
        Console.WriteLine(
            $"{items.Length} items ({which}), {trials.Length} forecasts 1 to 7 days ahead: {Held(0.8):0.0%} in the 80% range, {Held(0.95):0.0%} in the 95%"
        );
    }
}
