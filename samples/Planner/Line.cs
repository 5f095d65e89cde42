using System.Text.Json;
using Inventory.Perishables;
using Inventory.Perishables.IO;

namespace Inventory.Samples.Planner;

/// <summary>One answered scenario or catalogue row.</summary>
/// <param name="Name">Its id or sku.</param>
/// <param name="Status">Its verdict.</param>
/// <param name="Figures">A figure for each heading, or none if it has no plan.</param>
/// <param name="Message">The verdict in words.</param>
internal sealed record Line(string Name, SolutionStatus Status, string[] Figures, string Message)
{
    private static readonly string[] OfCycle = ["order", "cycle", "stock-out", "price", "profit rate", "cost rate", "waste"];
    private static readonly string[] OfRow = ["order", "days", "stock-out", "price", "profit/day", "cost/day", "waste"];
    private static readonly string[] OfToday = ["order", "packs", "arrives", "forecast", "profit", "waste", "fill"];

    /// <summary>What needs attention, if this is one of today's orders.</summary>
    public IReadOnlyList<Alert>? Alerts { get; private init; }

    /// <summary>Whether the message has no plain verdict, so that even one sentence of it is news.</summary>
    public bool IsAllNews { get; init; }

    /// <summary>The lines of a group's items, which are shown under its own.</summary>
    public IReadOnlyList<Line> Parts { get; private init; } = [];

    public bool HasStopped => Alerts?.Any(alert => alert.Kind == AlertKind.StoppedSelling) ?? false;

    public string[] Headings { get; private init; } = OfCycle;

    /// <summary>A scenario's status has its JSON name, and a row's is in plain words.</summary>
    public string StatusName =>
        (Headings == OfCycle ? JsonNamingPolicy.CamelCase : JsonNamingPolicy.SnakeCaseLower).ConvertName($"{Status}").Replace('_', ' ');

    public static Line Of(ItemPlan row)
    {
        string name = $"{row.Item.Sku} {row.Item.Description}".TrimEnd();
        if (row is { Method: PlanMethod.Cycle, Item.Error: null })
        {
            return new(name, row.Status, row.Cycle is { } cycle ? FiguresOf(cycle) : [], row.Message) { Headings = OfRow };
        }

        string[] figures = row.Recommendation is { HasOrder: true, LongRun: var run }
            ?
            [
                Quantity(row.OrderToday),
                Quantity(row.Packs),
                $"{row.Arrives:d MMM}",
                Number(row.DemandToday),
                Number(row.Shelf!.Price > 0 ? run.ProfitRate : null),
                run.MeanCycleLength is null ? string.Empty : Percent(run.WasteShare),
                run.MeanCycleLength is null ? string.Empty : Percent(run.FillRate),
            ]
            : [];
        bool isDaily = row.Method == PlanMethod.Shelf;
        return new(name, row.Status, figures, row.Message) { Alerts = isDaily ? row.Alerts : null, Headings = isDaily ? OfToday : OfRow };
    }

    public static Line Of(ScenarioAnswer answer)
    {
        (string[] figures, string message) = answer switch
        {
            { Plan: { } plan } => (FiguresOf(plan), answer.Message),
            { GroupPlan: { } group } => (FiguresOf(group), $"{group} {answer.Message}"),
            { Recommendation: { } today } => (FiguresOf(today.OrderQuantity, today.LongRun), answer.Message),
            { Simulation: { } run } => (FiguresOf(run.MeanOrderQuantity, run), $"The rule is {NameOf(run.Rule)}. {run}"),
            { Replay: { } replay } => (FiguresOf(replay), $"{answer.Message} It served {Percent(replay.FillRate)} of demand."),
            { Schedule: { } schedule } => (
                [Number(answer.OrderToday), .. FiguresOf(schedule.Replay).Skip(1)],
                $"{answer.Message} {FirstOrders(schedule)}"
            ),
            { Optimum: { } best } => (
                [Number(answer.OrderToday), "", "", "", best.DiscountFactor is null ? Number(best.ProfitRate) : "", "", ""],
                answer.Message
            ),
            _ => ([], answer.Message),
        };
        return new Line(answer.Id ?? $"line {answer.Line}", answer.Status, figures, message)
        {
            Parts =
            [
                .. answer.GroupPlan?.Items.Select(item => new Line($"  {item.Id}", answer.Status, FiguresOf(item.Plan), string.Empty))
                    ?? [],
            ],
        };
    }

    public static string Percent(double share) => $"{100 * share:0.0}%";

    /// <summary>At most ten characters, so that seven figures always fit on a line.</summary>
    public static string Number(double? value) =>
        Math.Abs(value ?? 0) switch
        {
            >= 1e9 or (> 0 and < 1e-3) => $"{value:0.00e0}",
            >= 999_999 => $"{value:0}",
            >= 1 => $"{value:0.00}",
            _ => $"{value:G3}",
        };

    /// <summary>What there is to say beyond the figures. A message of one plain sentence only repeats a good status.</summary>
    /// <param name="isBrief">Whether one of today's orders is to give only what needs attention, other than having stopped.</param>
    public string News(bool isBrief)
    {
        if (Alerts is not null && Figures.Length > 0)
        {
            IEnumerable<string> alerts = Alerts
                .Where(alert => !(isBrief && alert.Kind == AlertKind.StoppedSelling))
                .Select(alert => alert.Message);
            return string.Join(
                ' ',
                isBrief ? alerts : [Message, .. alerts.Where(alert => !Message.Contains(alert, StringComparison.Ordinal))]
            );
        }

        bool saysMore = Message.Contains(". ", StringComparison.Ordinal) || Message.Contains(", ", StringComparison.Ordinal);
        return Figures.Length == 0 || saysMore || IsAllNews ? Message : string.Empty;
    }

    private static string Quantity(double? value) => value is < 1e9 and { } whole && double.IsInteger(whole) ? $"{whole:0}" : Number(value);

    private static string NameOf(IOrderRule rule) =>
        rule is OrderUpToRule ? $"to {rule}" : $"{rule}".Replace("rule", "one", StringComparison.Ordinal);

    private static string FirstOrders(Schedule schedule)
    {
        const int Shown = 42;
        string rest = schedule.Orders.Count > Shown ? ", and so on; --out writes them all" : string.Empty;
        return $"By period, order {string.Join(", ", schedule.Orders.Take(Shown).Select(order => Quantity(order)))}{rest}.";
    }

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

    private static string[] FiguresOf(GroupPlan plan) =>
        [
            "",
            Number(plan.BasePeriod),
            "",
            "",
            Number(plan.Items.Any(item => item.Plan.Price > 0) ? plan.ProfitRate : null),
            Number(plan.CostRate),
            "",
        ];

    private static string[] FiguresOf(double order, Simulation run) =>
        ShelfFigures(order, run.MeanCycleLength, run.ProfitRate, run.CostRate, run.WasteShare);

    private static string[] FiguresOf(Replay replay)
    {
        (double[] orders, double periods) = ([.. replay.Orders.Where(order => order > 0)], replay.Trace.Count);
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
}
