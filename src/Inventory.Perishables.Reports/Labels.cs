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

    public static string Of(Limit limit)
    {
        string value = Markup.Number(limit.Value),
            bound = limit.Relation switch
            {
                LimitRelation.AtLeast => "at least",
                LimitRelation.AtMost => "at most",
                _ => "fixed at",
            };
        return limit.Kind switch
        {
            LimitKind.Price => $"price {bound} {value}",
            LimitKind.CycleLength => $"cycle length {bound} {value}",
            LimitKind.StockoutTime => $"stock-out time {bound} {value}",
            LimitKind.OrderQuantity => $"order quantity {bound} {value}",
            LimitKind.PeakStock => $"peak stock {bound} {value}",
            LimitKind.ShelfLife => $"shelf life of {value}",
            LimitKind.PackSize => $"packs of {value}",
            LimitKind.CycleStep => $"cycle in steps of {value}",
            LimitKind.MinFillRate => $"fill rate at least {value}",
            LimitKind.ProductionRate => $"production rate of {value}",
            _ => $"extra decision {bound} {value}",
        };
    }

    public string Of(Decision decision) =>
        decision switch
        {
            Decision.StockoutTime => Time("Stock-out time"),
            Decision.CycleLength => Time("Cycle length"),
            _ => "Price",
        };

    public string Time(string name) => TimeUnit is null ? name : $"{name} ({TimeUnit}s)";

    public string Rate(Objective objective) => $"{Of(objective)} {PerTime}";

    public string Duration(double length) => $"{Markup.Number(length)} {TimeUnit ?? "time unit"}{(length == 1 ? string.Empty : "s")}";
}
