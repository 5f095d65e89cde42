namespace Inventory.Perishables.Reports;

/// <summary>The library's ideas in plain words, for one unit of time.</summary>
internal sealed class Labels(string? timeUnit)
{
    public PlainWording Wording { get; } = new(timeUnit);

    public string PerTime => Wording.PerTime;

    public static string Of(SolutionStatus status) =>
        status switch
        {
            SolutionStatus.NoFiniteOptimum => "no finite optimum",
            SolutionStatus.NotConverged => "not converged",
            _ => status.ToString().ToLowerInvariant(),
        };

    public static string Of(Objective objective) => objective == Objective.Cost ? "Cost" : "Profit";

    public static string Capitalised(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    public string Of(Limit limit)
    {
        string value = Figures.Given(limit.Value);
        return limit.Kind switch
        {
            LimitKind.MinFillRate => $"{limit.InWords} {Figures.Given(100 * limit.Value)}%",
            LimitKind.ProductionRate or LimitKind.PreservationSpend or LimitKind.MaxSpend => $"{limit.InWords} {value} {PerTime}",
            LimitKind.CycleLength
            or LimitKind.CycleStep
            or LimitKind.StockoutTime
            or LimitKind.ShelfLife
            or LimitKind.ExpiryLife
            or LimitKind.RentedExpiryLife => $"{limit.InWords} {Wording.InTimeUnits(value)}",
            _ => $"{limit.InWords} {value}",
        };
    }

    public string Of(Decision decision) =>
        decision switch
        {
            Decision.StockoutTime => Time("Stock-out time"),
            Decision.CycleLength => Time("Cycle length"),
            Decision.Leftover => "Leftover",
            Decision.PreservationSpend => $"Preservation spend {PerTime}",
            _ => "Price",
        };

    public string Time(string name) => timeUnit is null ? name : $"{name} ({timeUnit}s)";

    public string Rate(Objective objective) => $"{Of(objective)} {PerTime}";
}
