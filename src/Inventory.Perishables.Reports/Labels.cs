namespace Inventory.Perishables.Reports;

/// <summary>The library's ideas in plain words, for one unit of time.</summary>
internal sealed record Labels(string? TimeUnit)
{
    public string PerTime => $"per {TimeUnit ?? "unit time"}";

    public static string Of(SolutionStatus status) =>
        status switch
        {
            SolutionStatus.NoFiniteOptimum => "no finite optimum",
            SolutionStatus.NotConverged => "not converged",
            _ => status.ToString().ToLowerInvariant(),
        };

    public static string Of(Objective objective) => objective == Objective.Cost ? "Cost" : "Profit";

    public static string Capitalised(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    public static string Of(Limit limit) => $"{limit.InWords} {Markup.Number(limit.Value)}";

    public string Of(Decision decision) =>
        decision switch
        {
            Decision.StockoutTime => Time("Stock-out time"),
            Decision.CycleLength => Time("Cycle length"),
            Decision.Leftover => "Leftover",
            Decision.PreservationSpend => $"Preservation spend {PerTime}",
            _ => "Price",
        };

    public string Time(string name) => TimeUnit is null ? name : $"{name} ({TimeUnit}s)";

    public string Rate(Objective objective) => $"{Of(objective)} {PerTime}";

    public string Duration(double length) => $"{Markup.Number(length)} {TimeUnit ?? "time unit"}{(length == 1 ? string.Empty : "s")}";
}
