namespace Inventory.Perishables.Tests;

/// <summary>Checks on plans that use only their public figures.</summary>
internal static class Checks
{
    public static void ShouldBeNear(this double actual, double expected, double relative, string because = "") =>
        actual.Should().BeApproximately(expected, relative * Math.Abs(expected), because);

    /// <summary>The sum of the ledger lines per unit time.</summary>
    public static double Turnover(this Plan plan) =>
        (
            plan.PerCycle.Revenue
            + plan.PerCycle.Cost
            + (2 * (plan.PerCycle.Salvage + plan.PerCycle.Clearance + plan.PerCycle.InterestEarned + Math.Max(0, -plan.PerCycle.Carbon)))
        )
        / (
            plan.Model.DiscountRate * plan.CycleLength > 1e-6
                ? (1 - Math.Exp(-plan.Model.DiscountRate * plan.CycleLength)) / plan.Model.DiscountRate
                : plan.CycleLength
        );

    public static double Merit(this Plan plan, Objective objective) => objective == Objective.Cost ? -plan.CostRate : plan.ProfitRate;

    /// <summary>The names of the limits that a plan breaks by more than a relative tolerance.</summary>
    public static List<string> Breaches(this Plan plan, Limits limits, double tolerance = 1e-9)
    {
        bool Within(double value, Bounds bounds) => !(value < bounds.Min * (1 - tolerance)) && !(value > bounds.Max * (1 + tolerance));
        bool Multiple(double value, double? step) =>
            step is not { } size || Math.Abs(value - (size * Math.Max(1, Math.Round(value / size)))) <= tolerance * value;
        (string Name, bool Met)[] all =
        [
            ("price", Within(plan.Price, limits.Price)),
            ("cycleLength", Within(plan.CycleLength, limits.CycleLength)),
            ("stockoutTime", Within(plan.StockoutTime, limits.StockoutTime)),
            ("orderQuantity", Within(plan.OrderQuantity, limits.OrderQuantity)),
            ("peakStock", Within(plan.PeakStock, limits.PeakStock)),
            ("leftover", Within(plan.Leftover, limits.Leftover)),
            ("preservationSpend", Within(plan.PreservationSpend, limits.PreservationSpend)),
            ("shelfLife", Within(plan.StockoutTime, Bounds.Between(null, limits.ShelfLife))),
            ("minFillRate", Within(plan.FillRate, Bounds.Between(limits.MinFillRate, null))),
            ("packSize", Multiple(plan.OrderQuantity, limits.PackSize)),
            ("cycleStep", Multiple(plan.CycleLength, limits.CycleStep)),
        ];
        return [.. all.Where(limit => !limit.Met).Select(limit => limit.Name)];
    }
}
