using Inventory.Perishables.Shelves;
using static Inventory.Perishables.IO.PartReader;

namespace Inventory.Perishables.IO;

/// <summary>The JSON of a shelf's scenario into the library's types.</summary>
internal static class ShelfReader
{
    private static readonly Dictionary<string, Func<JsonField, IDailyDemand>> Demands = new()
    {
        ["poisson"] = part => DailyDemand.Poisson(Numbers(part.Required("mean"))),
        ["negativeBinomial"] = part => DailyDemand.NegativeBinomial(Numbers(part.Required("mean")), Numbers(part.Required("sd"))),
        ["gamma"] = part => DailyDemand.Gamma(Numbers(part.Required("mean")), Numbers(part.Required("sd"))),
        ["normal"] = part => DailyDemand.Normal(Numbers(part.Required("mean")), Numbers(part.Required("sd"))),
        ["table"] = part => DailyDemand.Table(Series(part.Required("probabilities"))),
        ["known"] = part => DailyDemand.Known(Numbers(part.Required("mean"))),
    };

    private static readonly Dictionary<string, Func<JsonField, IOrderRule>> Rules = new()
    {
        ["orderUpTo"] = ReadOrderUpTo,
        ["recommended"] = _ => OrderRule.Recommended,
        ["optimal"] = _ => OrderRule.Optimal,
    };

    private static readonly Dictionary<string, Func<JsonField, Shelf, ShelfTask>> Tasks = new()
    {
        ["recommend"] = (task, _) => new RecommendTask { Period = ReadPeriod(task) },
        ["simulate"] = (task, _) => ReadSimulate(task),
        ["replay"] = (task, _) => ReadReplay(task),
        ["optimize"] = ReadOptimize,
        ["schedule"] = (task, _) => new ScheduleTask((int)task.Required("periods").Whole(1, Horizon.LongestSchedule)),
    };

    public static Scenario Read(JsonField root)
    {
        Shelf shelf = root.Required("shelf").Build(ReadShelf);
        Stock? start = root.Optional("start")?.Build(fields => ReadStock(fields, shelf));
        string[] given = [.. Tasks.Keys.Where(name => root.Optional(name) is not null)];
        return given switch
        {
            [var name] => new Scenario(shelf, root.Required(name).Build(task => Tasks[name](task, shelf)), start),
            [] => throw root.Missing($"one of the tasks {Words.List(Tasks.Keys)}"),
            _ => throw root.Error($"needs one task, but has {Words.List(given)}."),
        };
    }

    /// <summary>Other top-level keys are the user's own. A sentence, after a space, names each that looks meant for the library.</summary>
    public static string Notes(JsonField root)
    {
        static bool HoldsStock(JsonField field) => field.Members.Any(member => member.Key is "lots" or "onOrder");
        return string.Concat(
            root.Members.Select(member =>
                member switch
                {
                    ("period", _) => " The key period is ignored here: it goes inside recommend or optimize.",
                    (not "start", var value) when HoldsStock(value) || member.Key is "lots" or "onOrder" =>
                        $" The key {Spelling.Shorten(member.Key)} is ignored: the opening stock goes under start.",
                    _ => string.Empty,
                }
            )
        );
    }

    private static Shelf ReadShelf(JsonField shelf) =>
        new()
        {
            Demand = ReadPart(shelf.Required("demand"), Demands),
            ShelfLife = (int?)shelf.Optional("shelfLife")?.Whole(1, ShelfGuard.LongestLife),
            Deterioration = shelf.Optional("deterioration") is { } decay ? ReadDeterioration(decay) : Deterioration.None,
            Holding = shelf.Optional("holding") is { } holding ? ReadHolding(holding) : HoldingCost.Constant(0),
            LeadTime = (int)(shelf.Optional("leadTime")?.Whole(0, ShelfGuard.LongestLeadTime) ?? 0),
            OrderDays = shelf.Optional("orderDays") is { } days ? Each(days, day => day.Flag()) : true,
            Price = shelf.OptionalNumber("price") ?? 0,
            UnitCost = shelf.Optional("unitCost") is { } cost ? ReadUnitCosts(cost) : UnitCost.Free,
            OrderCost = shelf.Optional("orderCost") is { } orderCost ? Numbers(orderCost) : 0,
            SpoilageCost = shelf.OptionalNumber("spoilageCost") ?? 0,
            SalvageValue = shelf.OptionalNumber("salvageValue") ?? 0,
            LostSaleCost = shelf.OptionalNumber("lostSaleCost") ?? 0,
            BacklogCost = shelf.OptionalNumber("backlogCost"),
            FreshestFirst = shelf.OptionalNumber("freshestFirst") ?? 0,
            PackSize = shelf.OptionalNumber("packSize"),
            MinOrder = shelf.OptionalNumber("minOrder"),
            MaxOrder = shelf.OptionalNumber("maxOrder"),
            MaxStock = shelf.OptionalNumber("maxStock"),
            MinFillRate = shelf.OptionalNumber("minFillRate"),
        };

    private static Pattern<UnitCost> ReadUnitCosts(JsonField cost) =>
        cost.Required("type").Text == "flat" && cost.Optional("price") is { } prices
            ? cost.Build(_ => Each(prices, price => UnitCost.Flat(price.Number())))
            : ReadUnitCost(cost);

    private static Stock ReadStock(JsonField start, Shelf shelf) =>
        new Stock
        {
            Lots = Entries(start, "lots", lot => new Lot(lot.Number("quantity"), (int)lot.Required("age").Whole(0, ShelfGuard.OldestLot))),
            OnOrder = Entries(start, "onOrder", order => new Delivery(
                order.Number("quantity"),
                (int)order.Required("dueIn").Whole(0, ShelfGuard.LongestLeadTime)
            )),
            Backlog = start.OptionalNumber("backlog") ?? 0,
        }.CheckedFor(shelf);

    private static IOrderRule ReadOrderUpTo(JsonField rule) =>
        (rule.Optional("level"), rule.Optional("reorderPoint")) switch
        {
            ({ } level, var point) => OrderRule.UpTo(Numbers(level), point is null ? null : Numbers(point)),
            (null, null) => OrderRule.TunedUpTo,
            (null, { } point) => throw point.Error("needs a level beside it. Leave out both to have them found."),
        };

    private static SimulateTask ReadSimulate(JsonField task) =>
        new(ReadPart(task.Required("rule"), Rules))
        {
            Periods = (int)(task.Optional("periods")?.Whole(1, ShelfGuard.LongestSimulation) ?? Simulator.DefaultPeriods),
            Seed = task.Optional("seed")?.Whole(long.MinValue, long.MaxValue) ?? 0,
        };

    private static ReplayTask ReadReplay(JsonField task)
    {
        IEnumerable<double> demand = Series(task.Required("demand"));
        return (task.Optional("orders"), task.Optional("rule")) switch
        {
            ({ } orders, null) => new ReplayTask(demand, Series(orders)),
            (null, { } rule) => new ReplayTask(demand, ReadPart(rule, Rules)),
            var (orders, _) => throw task.Error($"needs either orders or rule, but has {(orders is null ? "neither" : "both")}."),
        };
    }

    private static OptimizeTask ReadOptimize(JsonField task, Shelf shelf) =>
        new()
        {
            DiscountFactor = task.OptionalNumber("discountFactor"),
            Period = ReadPeriod(task),
            Starts = Entries(task, "starts", start => ExactChecks.RequireWhole(ReadStock(start, shelf))),
        };

    private static int ReadPeriod(JsonField task) => (int)(task.Optional("period")?.Whole(0, ShelfGuard.LongestSimulation) ?? 0);

    private static T[] Entries<T>(JsonField parent, string name, Func<JsonField, T> read) =>
        [.. parent.Optional(name)?.Items(ShelfGuard.LongestLife).Select(entry => entry.Build(read)) ?? []];

    private static IEnumerable<double> Series(JsonField list) => list.Items(ShelfGuard.LongestReplay).Select(item => item.Number());

    private static Pattern<double> Numbers(JsonField field) => Each(field, item => item.Number());

    private static Pattern<T> Each<T>(JsonField field, Func<JsonField, T> read) =>
        new(field.OneOrMore(ShelfGuard.LongestPattern).Select(read));
}
