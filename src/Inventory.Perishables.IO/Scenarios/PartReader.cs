namespace Inventory.Perishables.IO;

/// <summary>The parts of scenario JSON, each an object with a type, into the library's types.</summary>
internal static class PartReader
{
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
        ["freshness"] = part => ReadDemand(part.Required("base")).WithFreshness(part.Number("life")),
        ["product"] = part => Demand.Product(part.List("factors").Select(ReadDemand)),
    };

    private static readonly Dictionary<string, Func<JsonField, IDeterioration>> Deteriorations = new()
    {
        ["none"] = _ => Deterioration.None,
        ["constant"] = part => Deterioration.Constant(part.Number("rate")),
        ["linear"] = part => Deterioration.Linear(part.Number("initial"), part.Number("slope")),
        ["weibull"] = part => Deterioration.Weibull(part.Number("coefficient"), part.Number("shape")),
        ["expiry"] = part =>
            Deterioration
                .Expiry(part.Number("life"), part.OptionalNumber("margin") ?? 1)
                .Times(Guard.NonNegative(part.OptionalNumber("factor") ?? 1, "factor")),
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

    public static IDemand ReadDemand(JsonField part) => ReadPart(part, Demands);

    public static IDeterioration ReadDeterioration(JsonField part) => ReadPart(part, Deteriorations);

    public static IHoldingCost ReadHolding(JsonField part) => ReadPart(part, Holdings);

    public static IBacklog ReadBacklog(JsonField part) => ReadPart(part, Backlogs);

    public static UnitCost ReadUnitCost(JsonField part) => ReadPart(part, UnitCosts);

    public static T ReadPart<T>(JsonField part, Dictionary<string, Func<JsonField, T>> types) =>
        part.Build(part.Required("type").OneOf(types));

    private static IEnumerable<PriceTier> ReadTiers(JsonField part) =>
        part.List("tiers").Select(item => item.Build(tier => new PriceTier(tier.Number("from"), tier.Number("price"))));
}
