namespace Inventory.Perishables.IO;

/// <summary>The cycle rows of one supplier, planned together on whole days.</summary>
internal sealed class Deliveries
{
    /// <summary>Deliveries come on whole days.</summary>
    public const double Step = 1;

    private readonly Dictionary<ItemPlan, int> places;

    private Deliveries(Supplier supplier, ItemPlan[] rows, CancellationToken token)
    {
        (Supplier, places) = (supplier, Enumerable.Range(0, rows.Length).ToDictionary(place => rows[place]));
        HashSet<string> repeated = [.. rows.GroupBy(row => row.Item.Sku).Where(same => same.Count() > 1).Select(same => same.Key)];
        bool anyPriced = rows.Any(row => row.Item.Problem.Objective == Objective.Profit);
        GroupSolution solution = new ItemGroup
        {
            Items =
            [
                .. rows.Select(row => row.Item)
                    .Select(item => new GroupItem(
                        repeated.Contains(item.Sku) ? $"{item}" : item.Sku,
                        anyPriced ? AsProfit(item.Problem) : item.Problem
                    )),
            ],
            OrderCost = supplier.DeliveryCost,
            BasePeriodStep = Step,
        }.Solve(token);
        (Status, Plan) = (solution.Status, solution.HasPlan ? solution.Plan : null);
        bool areAllPriced = rows.All(row => row.Item.Problem.Objective == Objective.Profit);
        Loss =
            areAllPriced && Plan?.ProfitRate < 0
                ? $"After their deliveries, these items lose {Figures.Money(-Plan.ProfitRate)} a day."
                : null;
        string items = $"the {Words.Count(rows.Length, "item")} from {supplier.Name}";
        Verdict = Plan is null
            ? $"With the delivery_cost, there is no plan for {items}. {CatalogueWords.OfGroup(solution.Message)}"
            : $"{Sentences(Plan, items)} {Loss}".TrimEnd();
    }

    public Supplier Supplier { get; }

    public SolutionStatus Status { get; }

    public GroupPlan? Plan { get; }

    /// <summary>What the rows lose together, in words, if they do.</summary>
    public string? Loss { get; }

    /// <summary>What every one of the rows is told.</summary>
    public string Verdict { get; }

    /// <summary>The rows again, with those that share a supplier's deliveries planned together.</summary>
    /// <param name="alone">Each row's plan by itself. Only one that has a steady cycle can join, so that it spoils no other.</param>
    /// <param name="batch">The threads and the cancellation.</param>
    public static IEnumerable<ItemPlan> Join(IEnumerable<ItemPlan> alone, Batch batch)
    {
        ItemPlan[] rows = [.. alone];
        IEnumerable<IGrouping<Supplier, ItemPlan>> bySupplier = rows.Where(row => row is { Item.Charging: not null, Cycle: not null })
            .GroupBy(row => row.Item.Charging!);
        Dictionary<Supplier, Deliveries> planned = (batch with { Progress = null })
            .Map(bySupplier, static (group, token) => new Deliveries(group.Key, [.. group], token))
            .ToDictionary(deliveries => deliveries.Supplier);
        foreach (ItemPlan row in rows)
        {
            yield return row is { Item.Charging: { } supplier, Cycle: not null } ? planned[supplier].PlanOf(row) : row;
        }
    }

    /// <summary>Beside priced items, one with no price has a profit of minus its cost.</summary>
    private static Problem AsProfit(Problem problem) =>
        problem.Objective == Objective.Profit
            ? problem
            : problem with
            {
                Objective = Objective.Profit,
                Limits = problem.Limits with { Price = 0 },
            };

    private string Sentences(GroupPlan plan, string items)
    {
        string quality = Status == SolutionStatus.Optimal
                ? "This is the best plan"
                : $"This plan is within {Figures.Money(plan.Gap)} a day of the best",
            every = plan.BasePeriod == 1 ? "day" : Words.Count(plan.BasePeriod!.Value, "day");
        string? saving = plan.SavingOverAlone switch
        {
            > 0 and var gain => $" It saves {Figures.Money(gain)} a day over ordering each alone.",
            < 0 and var loss => $" Ordering each alone would save {Figures.Money(-loss)} a day.",
            _ => null,
        };
        return $"{quality} for {items}, with a delivery every {every}.{saving} The delivery_cost of {Words.Exact(Supplier.DeliveryCost)} is shared, and is in no item's figures.";
    }

    private ItemPlan PlanOf(ItemPlan alone)
    {
        GroupItemPlan? own = Plan?.Items[places[alone]];
        var solution = new Solution(alone.Item.Problem, own is null ? Status : SolutionStatus.Feasible, own?.Plan, Verdict);
        return new ItemPlan(alone.Item, solution, deliveries: this) { Multiple = own?.Multiple };
    }
}
