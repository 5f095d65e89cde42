namespace Inventory.Perishables.Tests;

/// <summary>Plans that are found with no solver, and may or may not meet the limits.</summary>
internal static class RivalPlans
{
    /// <summary>Plans on a grid of times, and, for limits that such a grid would never meet, on a grid of quantities.</summary>
    public static IEnumerable<Plan> Grid(AuditItem item)
    {
        (Limits limits, InventoryModel model) = (item.Problem.Limits, item.Problem.Model);
        double[] leftovers = model.Clearance is null ? [0] : [0, 0.1 * item.Quantity, 0.7 * item.Quantity],
            spends = model.Preservation is { } cooling ? [0, 0.7 / cooling.Effect, 2.5 / cooling.Effect] : [0];
        return from leftover in Within(limits.Leftover, leftovers)
               from spend in Within(limits.PreservationSpend, spends)
               from plan in Grid(item, leftover, spend)
               select plan;
    }

    private static IEnumerable<Plan> Grid(AuditItem item, double leftover, double spend)
    {
        (Limits limits, InventoryModel model) = (item.Problem.Limits, item.Problem.Model);
        double[] prices = [.. Within(limits.Price, Steps(0.8 * item.Money, 12 * item.Money, 14))];
        double[] shares = model.Shortage is null ? [1] : [0, 0.1, 0.25, 0.4, 0.55, 0.7, 0.8, 0.9, 0.96, 1];
        int count = Math.Max(16, 400 / (prices.Length * shares.Length));
        IEnumerable<Plan?> byTime =
            from price in prices
            from cycle in Rounded(limits.CycleStep, Within(limits.CycleLength, Steps(item.Time / 20, item.Time * 20, count)))
            from stockout in model.Shortage is null ? [cycle] : Within(limits.StockoutTime, shares.Select(share => share * cycle))
            where stockout <= cycle && !(stockout > limits.ShelfLife)
            select Try(() => model.Evaluate(new Policy(cycle, stockout, price) { Leftover = leftover, PreservationSpend = spend }));
        IEnumerable<Plan?> byQuantity =
            from price in prices.Where((_, i) => i % 2 == 0)
            where limits.PackSize is not null || limits.OrderQuantity.IsFixed
            from quantity in Rounded(limits.PackSize, Within(limits.OrderQuantity, Steps(item.Quantity / 10, item.Quantity * 10, count)))
            from share in shares.Where((_, i) => i % 3 == 0)
            select Try(() =>
                model.Evaluate(
                    new Order(quantity, share < 1 ? share * quantity : null, price) { Leftover = leftover, PreservationSpend = spend }
                )
            );
        return byTime.Concat(byQuantity).OfType<Plan>();
    }

    private static IEnumerable<double> Steps(double low, double high, int count) =>
        Enumerable.Range(0, count).Select(i => low * Math.Pow(high / low, i / (count - 1.0)));

    private static IEnumerable<double> Within(Bounds bounds, IEnumerable<double> values) =>
        values.Select(value => Math.Clamp(value, bounds.Min ?? 0, bounds.Max ?? double.MaxValue)).Distinct();

    private static IEnumerable<double> Rounded(double? step, IEnumerable<double> values) =>
        step is { } size ? values.Select(value => size * Math.Max(1, Math.Round(value / size))).Distinct() : values;

    private static Plan? Try(Func<Plan> evaluate)
    {
        try
        {
            return evaluate();
        }
        catch (Exception error) when (error is ArgumentException or NotConvergedException)
        {
            // Production cannot keep up with this policy, or its stock overflows.
            return null;
        }
    }
}
