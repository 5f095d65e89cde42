using System.Text.Json.Nodes;
using static Inventory.Perishables.IO.PartWriter;

namespace Inventory.Perishables.IO;

/// <summary>A group and its plan in scenario JSON.</summary>
internal static class GroupJson
{
    private static readonly Dictionary<string, CapacityMeasure> Measures = Enum.GetValues<CapacityMeasure>().ToDictionary(JsonLine.Name);

    public static ItemGroup Read(JsonField group)
    {
        var read = new ItemGroup
        {
            Items = [.. group.Required("items").Items(InputLimits.GroupItems).Select(ReadItem)],
            OrderCost = group.OptionalNumber("orderCost") ?? 0,
            BasePeriodStep = group.OptionalNumber("basePeriodStep"),
            Capacities = [.. group.Optional("capacities")?.Items(InputLimits.Capacities).Select(each => each.Build(ReadCapacity)) ?? []],
        };
        read.RequireWeights();
        return read;
    }

    public static JsonObject Write(ItemGroup group) =>
        Fields(
            ("orderCost", UnlessZero(group.OrderCost)),
            ("basePeriodStep", group.BasePeriodStep),
            ("capacities", group.Capacities.Count > 0 ? List(group.Capacities, Write) : null),
            ("items", List(group.Items, item => Fields([("id", item.Id), .. ScenarioWriter.CycleFields(new Scenario(item.Problem))])))
        );

    public static JsonObject Write(GroupPlan plan) =>
        new()
        {
            ["basePeriod"] = plan.BasePeriod,
            ["costRate"] = plan.CostRate,
            ["profitRate"] = plan.ProfitRate,
            ["bound"] = plan.Bound,
            ["savingOverAlone"] = plan.SavingOverAlone,
            ["items"] = List(plan.Items, item => new JsonObject
            {
                ["id"] = item.Id,
                ["multiple"] = item.Multiple,
                ["plan"] = ScenarioWriter.Write(item.Plan),
            }),
            ["capacities"] = List(plan.Capacities, use =>
                Fields(("name", use.Name), ("used", use.Used), ("shadowPrice", use.MarginalValue))
            ),
        };

    /// <summary>An item is a scenario, so it may have keys of the user's own. With no id it is named by its place.</summary>
    private static GroupItem ReadItem(JsonField item, int index)
    {
        item.Required("model");
        item.Required("solve");
        Scenario scenario = ScenarioReader.Read(item);
        return new GroupItem(string.IsNullOrWhiteSpace(scenario.Id) ? $"item-{index + 1}" : scenario.Id, scenario.Problem!);
    }

    private static Capacity ReadCapacity(JsonField capacity) =>
        new(capacity.Required("name").String(), capacity.Required("of").OneOf(Measures), capacity.Number("limit"))
        {
            Weights = capacity.Optional("weights")?.Items(InputLimits.GroupItems).Select(weight => weight.Number()).ToArray(),
        };

    private static JsonObject Write(Capacity capacity) =>
        Fields(
            ("name", capacity.Name),
            ("of", JsonLine.Name(capacity.Of)),
            ("weights", capacity.Weights is { } weights ? List(weights, weight => weight) : null),
            ("limit", capacity.Limit)
        );
}
