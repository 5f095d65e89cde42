using static Inventory.Perishables.IO.PartReader;

namespace Inventory.Perishables.IO;

/// <summary>Scenario JSON, format 1, into the library's types.</summary>
internal static class ScenarioReader
{
    public const int Version = 1;

    private static readonly Dictionary<string, Objective> Objectives = new() { ["cost"] = Objective.Cost, ["profit"] = Objective.Profit };

    private static readonly string[] Kinds = ["model", "shelf", "group"];

    /// <summary>The id, which is a string or a number.</summary>
    public static JsonField? ReadId(JsonField root) =>
        root.Optional("id") switch
        {
            { Text: null } id => throw id.Error("must be a string or a number."),
            var id => id,
        };

    public static Scenario Read(JsonField root)
    {
        string? id = ReadId(root)?.Text;
        if (root.Optional("version") is { } version && version.Number() != Version)
        {
            throw version.Error($"must be {Version}, the only format that this release reads, but was {version.Text}.");
        }

        // Beside a model, a key named shelf or group is the user's own.
        Scenario scenario = Kinds.FirstOrDefault(kind => root.Optional(kind) is not null) switch
        {
            "model" => ReadCycle(root),
            "shelf" => ShelfReader.Read(root),
            "group" => Scenario.ForGroup(root.Required("group").Build(GroupJson.Read)),
            _ => throw root.Missing("model, shelf or group"),
        };
        return scenario with { Id = id };
    }

    private static Scenario ReadCycle(JsonField root)
    {
        InventoryModel model = root.Required("model").Build(ReadModel);
        return (root.Optional("solve"), root.Optional("policy")) switch
        {
            ({ } solve, null) => new Scenario(
                solve.Build(fields => new Problem(model, fields.Required("objective").OneOf(Objectives)) { Limits = ReadLimits(fields) })
            ),
            (null, { } policy) => new Scenario(model, policy.Build(ReadPolicy)),
            var (solve, _) => throw root.Error($"needs either solve or policy, but has {(solve is null ? "neither" : "both")}."),
        };
    }

    private static InventoryModel ReadModel(JsonField model) =>
        new()
        {
            Demand = ReadDemand(model.Required("demand")),
            Deterioration = model.Optional("deterioration") is { } decay ? ReadDeterioration(decay) : Deterioration.None,
            Holding = ReadHolding(model.Required("holding")),
            OrderCost = model.OptionalNumber("orderCost") ?? 0,
            UnitCost = model.Optional("unitCost") is { } cost ? ReadUnitCost(cost) : UnitCost.Flat(0),
            SpoilageCost = model.OptionalNumber("spoilageCost") ?? 0,
            SalvageValue = model.OptionalNumber("salvageValue") ?? 0,
            Overhead = model.OptionalNumber("overhead") ?? 0,
            Shortage = model.Optional("shortage")?.Build(ReadShortage),
            ProductionRate = model.OptionalNumber("productionRate"),
            DiscountRate = model.OptionalNumber("discountRate") ?? 0,
            Credit = model.Optional("credit")?.Build(TermJson.ReadCredit),
            Carbon = model.Optional("carbon")?.Build(TermJson.ReadCarbon),
            RentedStore = model.Optional("rentedStore")?.Build(TermJson.ReadRentedStore),
            Clearance = model.Optional("clearance")?.Build(TermJson.ReadClearance),
            Preservation = model.Optional("preservation")?.Build(TermJson.ReadPreservation),
        };

    private static Shortage ReadShortage(JsonField shortage) =>
        new()
        {
            Backlog = shortage.Optional("backlog") is { } backlog ? ReadBacklog(backlog) : Backlog.Full,
            BacklogCost = shortage.OptionalNumber("backlogCost") ?? 0,
            BackorderFee = shortage.OptionalNumber("backorderFee") ?? 0,
            LostSaleCost = shortage.OptionalNumber("lostSaleCost") ?? 0,
        };

    private static Limits ReadLimits(JsonField solve) =>
        LimitField.All.Aggregate(Limits.None, (limits, field) =>
            solve.Optional(field.Name) is { } given ? field.With(limits, ReadBounds(given, field)) : limits
        );

    private static Bounds ReadBounds(JsonField bounds, LimitField field) =>
        bounds.IsObject && field.Relation is null
            ? bounds.Build(range => Bounds.Between(range.OptionalNumber("min"), range.OptionalNumber("max")))
            : bounds.Number();

    private static Policy ReadPolicy(JsonField policy) =>
        new(policy.Number("cycleLength"), policy.OptionalNumber("stockoutTime"), policy.OptionalNumber("price"))
        {
            Leftover = policy.OptionalNumber("leftover") ?? 0,
            PreservationSpend = policy.OptionalNumber("preservationSpend") ?? 0,
        };
}
