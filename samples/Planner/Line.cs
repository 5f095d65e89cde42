using Inventory.Perishables;
using Inventory.Perishables.IO;

namespace Inventory.Samples.Planner;

/// <summary>One answered scenario or catalogue row.</summary>
/// <param name="Name">Its id or sku.</param>
/// <param name="Status">Its verdict.</param>
/// <param name="Figures">Its order, cycle, stock-out, price, profit rate, cost rate and waste, or none if it has no plan.</param>
/// <param name="Message">The verdict in words.</param>
internal sealed record Line(string Name, SolutionStatus Status, string[] Figures, string Message)
{
    public static Line Of(ItemPlan row) =>
        new(row.Item.Sku, row.Solution.Status, row.Solution.HasPlan ? FiguresOf(row.Solution.Plan) : [], row.Message);

    public static Line Of(ScenarioAnswer answer)
    {
        (string[] figures, string message) = answer switch
        {
            { Plan: { } plan } => (FiguresOf(plan), answer.Message),
            { Recommendation: { } today } => (FiguresOf(today.Order, today.LongRun), answer.Message),
            { Simulation: { } run } => (FiguresOf(run.MeanOrder, run), $"The rule is {NameOf(run.Rule)}. {run}"),
            { Replay: { } replay } => (FiguresOf(replay), $"{answer.Message} It served {Percent(replay.FillRate)} of demand."),
            _ => ([], answer.Message),
        };
        return new Line(answer.Id ?? $"line {answer.Line}", answer.Status, figures, message);
    }

    private static string NameOf(IOrderRule rule) => rule is OrderUpToRule ? $"to {rule}" : "the recommended one";

    private static string[] FiguresOf(Plan plan) =>
        [
            Number(plan.OrderQuantity),
            Number(plan.CycleLength),
            Number(plan.StockoutTime),
            Number(plan.Price > 0 ? plan.Price : null),
            Number(plan.Price > 0 ? plan.ProfitRate : null),
            Number(plan.CostRate),
            Percent(plan.WasteShare),
        ];

    private static string[] FiguresOf(double order, Simulation run) =>
        ShelfFigures(order, run.MeanGap, run.ProfitRate, run.CostRate, run.WasteShare);

    private static string[] FiguresOf(Replay replay)
    {
        (double[] orders, double periods) = ([.. replay.Orders.Where(order => order > 0)], replay.Periods.Count);
        double? gap = orders.Length > 0 ? periods / orders.Length : null;
        return ShelfFigures(
            orders.DefaultIfEmpty().Average(),
            gap,
            replay.Profit / periods,
            replay.Ledger.Cost / periods,
            replay.WasteShare
        );
    }

    private static string[] ShelfFigures(double order, double? gap, double profitRate, double costRate, double wasteShare) =>
        [Number(order), Number(gap), string.Empty, string.Empty, Number(profitRate), Number(costRate), Percent(wasteShare)];

    private static string Percent(double share) => $"{100 * share:0.0}%";

    private static string Number(double? value) => Math.Abs(value ?? 0) is >= 1 and < 1e12 ? $"{value:0.00}" : $"{value:G3}";
}
