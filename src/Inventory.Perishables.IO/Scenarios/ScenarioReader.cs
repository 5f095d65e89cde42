namespace Inventory.Perishables.IO;

/// <summary>Scenario JSON, format 1, into the library's types.</summary>
internal static class ScenarioReader
{
    public const int Version = 1;

    private static readonly Dictionary<string, Func<JsonField, IDemand>> Demands = new()
    {
        ["constant"] = part => Demand.Constant(part.Number("rate")),
        ["linearPrice"] = part => Demand.LinearInPrice(part.Number("intercept"), part.Number("slope")),
        ["isoelastic"] = part => Demand.Isoelastic(part.Number("scale"), part.Number("elasticity")),
        ["exponentialPrice"] = part => Demand.ExponentialInPrice(part.Number("scale"), part.Number("sensitivity")),
        ["polynomial"] = part => Demand.PolynomialInTime(part.List("coefficients").Select(term => term.Number())),
        ["exponential"] = part => Demand.ExponentialInTime(part.Number("initial"), part.Number("growth")),
        ["ramp"] = part => Demand.Ramp(part.Number("initial"), part.Number("slope"), part.Number("until")),
        ["stockLinear"] = part => ReadDemand(part.Required("base")).WithStockEffect(part.Number("effect")),
        ["stockPower"] = part => ReadDemand(part.Required("base")).WithStockEffect(part.Number("effect"), part.Number("exponent")),
        ["stockThreshold"] = part =>
            Demand.StockThreshold(part.Number("threshold"), ReadDemand(part.Required("above")), ReadDemand(part.Required("below"))),
        ["product"] = part => Demand.Product(part.List("factors").Select(ReadDemand)),
    };

    private static readonly Dictionary<string, Func<JsonField, IDeterioration>> Deteriorations = new()
    {
        ["none"] = _ => Deterioration.None,
        ["constant"] = part => Deterioration.Constant(part.Number("rate")),
        ["linear"] = part => Deterioration.Linear(part.Number("initial"), part.Number("slope")),
        ["weibull"] = part => Deterioration.Weibull(part.Number("coefficient"), part.Number("shape")),
        ["delayed"] = part => ReadDeterioration(part.Required("then")).After(part.Number("freshFor")),
        ["twoPhase"] = part =>
            Deterioration.TwoPhase(
                part.Number("switchAt"),
                ReadDeterioration(part.Required("before")),
                ReadDeterioration(part.Required("after"))
            ),
    };

    private static readonly Dictionary<string, Func<JsonField, IHoldingCost>> Holdings = new()
    {
        ["constant"] = part => HoldingCost.Constant(part.Number("rate")),
        ["linear"] = part => HoldingCost.Linear(part.Number("initial"), part.Number("slope")),
        ["steps"] = part =>
            HoldingCost.Steps(
                part.List("steps").Select(item => item.Build(step => new HoldingStep(step.Number("from"), step.Number("rate"))))
            ),
        ["shareOfUnitCost"] = part => HoldingCost.ShareOfUnitCost(part.Number("rate")),
    };

    private static readonly Dictionary<string, Func<JsonField, IBacklog>> Backlogs = new()
    {
        ["full"] = _ => Backlog.Full,
        ["fraction"] = part => Backlog.Fraction(part.Number("share")),
        ["reciprocal"] = part => Backlog.Reciprocal(part.Number("impatience")),
        ["exponential"] = part => Backlog.Exponential(part.Number("impatience")),
    };

    private static readonly Dictionary<string, Func<JsonField, UnitCost>> UnitCosts = new()
    {
        ["flat"] = part => UnitCost.Flat(part.OptionalNumber("price") ?? 0),
        ["allUnits"] = part => UnitCost.AllUnits(ReadTiers(part)),
        ["incremental"] = part => UnitCost.Incremental(ReadTiers(part)),
    };

    private static readonly Dictionary<string, Objective> Objectives = new() { ["cost"] = Objective.Cost, ["profit"] = Objective.Profit };

    /// <summary>The id, which is a string or a number.</summary>
    public static JsonField? ReadId(JsonField root) =>
        root.Optional("id") is not { } id ? null
        : id.Text is null ? throw id.Error("must be a string or a number.")
        : id;

    public static Scenario Read(JsonField root)
    {
        string? id = ReadId(root)?.Text;
        if (root.Optional("version") is { } version && version.Number() != Version)
        {
            throw version.Error($"must be {Version}, the only format that this release reads, but was {version.Text}.");
        }

        InventoryModel model = root.Required("model").Build(ReadModel);
        Scenario scenario = (root.Optional("solve"), root.Optional("policy")) switch
        {
            ({ } solve, null) => new Scenario(
                solve.Build(fields => new Problem(model, fields.Required("objective").OneOf(Objectives)) { Limits = ReadLimits(fields) })
            ),
            (null, { } policy) => new Scenario(model, policy.Build(ReadPolicy)),
            var (solve, _) => throw root.Error($"needs either solve or policy, but has {(solve is null ? "neither" : "both")}."),
        };
        return scenario with { Id = id };
    }

    private static InventoryModel ReadModel(JsonField model) =>
        new()
        {
            Demand = ReadDemand(model.Required("demand")),
            Deterioration = model.Optional("deterioration") is { } decay ? ReadDeterioration(decay) : Deterioration.None,
            Holding = ReadPart(model.Required("holding"), Holdings),
            OrderCost = model.OptionalNumber("orderCost") ?? 0,
            UnitCost = model.Optional("unitCost") is { } cost ? ReadPart(cost, UnitCosts) : UnitCost.Flat(0),
            SpoilageCost = model.OptionalNumber("spoilageCost") ?? 0,
            SalvageValue = model.OptionalNumber("salvageValue") ?? 0,
            Overhead = model.OptionalNumber("overhead") ?? 0,
            Shortage = model.Optional("shortage")?.Build(ReadShortage),
            ProductionRate = model.OptionalNumber("productionRate"),
        };

    private static Shortage ReadShortage(JsonField shortage) =>
        new()
        {
            Backlog = shortage.Optional("backlog") is { } backlog ? ReadPart(backlog, Backlogs) : Backlog.Full,
            BacklogCost = shortage.OptionalNumber("backlogCost") ?? 0,
            BackorderFee = shortage.OptionalNumber("backorderFee") ?? 0,
            LostSaleCost = shortage.OptionalNumber("lostSaleCost") ?? 0,
        };

    private static Limits ReadLimits(JsonField solve) =>
        new()
        {
            Price = ReadBounds(solve.Optional("price")),
            CycleLength = ReadBounds(solve.Optional("cycleLength")),
            StockoutTime = ReadBounds(solve.Optional("stockoutTime")),
            OrderQuantity = ReadBounds(solve.Optional("orderQuantity")),
            PeakStock = ReadBounds(solve.Optional("peakStock")),
            ShelfLife = solve.OptionalNumber("shelfLife"),
            PackSize = solve.OptionalNumber("packSize"),
            CycleStep = solve.OptionalNumber("cycleStep"),
            MinFillRate = solve.OptionalNumber("minFillRate"),
        };

    private static Bounds ReadBounds(JsonField? bounds) =>
        bounds is null ? Bounds.Free
        : bounds.IsObject ? bounds.Build(range => Bounds.Between(range.OptionalNumber("min"), range.OptionalNumber("max")))
        : bounds.Number();

    private static Policy ReadPolicy(JsonField policy) =>
        new(policy.Number("cycleLength"), policy.OptionalNumber("stockoutTime"), policy.OptionalNumber("price"));

    private static IEnumerable<PriceTier> ReadTiers(JsonField part) =>
        part.List("tiers").Select(item => item.Build(tier => new PriceTier(tier.Number("from"), tier.Number("price"))));

    private static IDemand ReadDemand(JsonField part) => ReadPart(part, Demands);

    private static IDeterioration ReadDeterioration(JsonField part) => ReadPart(part, Deteriorations);

    private static T ReadPart<T>(JsonField part, Dictionary<string, Func<JsonField, T>> types) =>
        part.Build(part.Required("type").OneOf(types));
}
