using System.Text.Json.Nodes;

namespace Inventory.Perishables.IO;

/// <summary>The library's types into scenario JSON, format 1. Fields that have their default value are left out.</summary>
internal static class ScenarioWriter
{
    public static JsonObject Write(Scenario scenario) =>
        Fields(
            ("version", ScenarioReader.Version),
            ("id", scenario.Id),
            ("model", Write(scenario.Model)),
            ("solve", scenario.Problem is { } problem ? Write(problem) : null),
            ("policy", scenario.Policy is { } policy ? Write(policy, policy.GivenPrice) : null)
        );

    public static JsonObject Write(Plan plan) =>
        Fields(
            ("policy", Write(plan.Policy, plan.Price)),
            ("orderQuantity", plan.OrderQuantity),
            ("peakStock", plan.PeakStock),
            ("productionEnd", plan.ProductionEnd),
            ("soldFromStock", plan.SoldFromStock),
            ("backlogged", plan.Backlogged),
            ("lost", plan.Lost),
            ("spoiled", plan.Spoiled),
            ("fillRate", plan.FillRate),
            ("perCycle", Write(plan.PerCycle)),
            ("costRate", plan.CostRate),
            ("profitRate", plan.ProfitRate)
        );

    private static JsonObject Write(Ledger money) =>
        Fields(
            ("revenue", money.Revenue),
            ("salvage", money.Salvage),
            ("ordering", money.Ordering),
            ("purchase", money.Purchase),
            ("holding", money.Holding),
            ("spoilage", money.Spoilage),
            ("backlog", money.Backlog),
            ("lostSales", money.LostSales),
            ("overhead", money.Overhead)
        );

    private static JsonObject Write(Policy policy, double? price) =>
        Fields(("stockoutTime", policy.StockoutTime), ("cycleLength", policy.CycleLength), ("price", price));

    private static JsonObject Write(Problem problem) =>
        problem.ExtraDecision is { } extra
            ? throw new NotSupportedException($"The extra decision '{extra.Name}' is code, which scenario JSON cannot hold.")
            : Fields(
                ("objective", JsonLine.Name(problem.Objective)),
                ("price", Write(problem.Limits.Price)),
                ("cycleLength", Write(problem.Limits.CycleLength)),
                ("stockoutTime", Write(problem.Limits.StockoutTime)),
                ("orderQuantity", Write(problem.Limits.OrderQuantity)),
                ("peakStock", Write(problem.Limits.PeakStock)),
                ("shelfLife", problem.Limits.ShelfLife),
                ("packSize", problem.Limits.PackSize),
                ("cycleStep", problem.Limits.CycleStep),
                ("minFillRate", problem.Limits.MinFillRate)
            );

    private static JsonNode? Write(Bounds bounds) =>
        bounds == Bounds.Free ? null
        : bounds.IsFixed ? bounds.Min
        : Fields(("min", bounds.Min), ("max", bounds.Max));

    private static JsonObject Write(InventoryModel model) =>
        Fields(
            ("demand", Write(model.Demand)),
            ("deterioration", model.Deterioration.Equals(Deterioration.None) ? null : Write(model.Deterioration)),
            ("holding", Write(model.Holding)),
            ("orderCost", Money(model.OrderCost)),
            ("unitCost", model.UnitCost == UnitCost.Free ? null : Write(model.UnitCost)),
            ("spoilageCost", Money(model.SpoilageCost)),
            ("salvageValue", Money(model.SalvageValue)),
            ("overhead", Money(model.Overhead)),
            ("shortage", model.Shortage is { } shortage ? Write(shortage) : null),
            ("productionRate", model.ProductionRate)
        );

    private static JsonObject Write(Shortage shortage) =>
        Fields(
            ("backlog", Write(shortage.Backlog)),
            ("backlogCost", Money(shortage.BacklogCost)),
            ("backorderFee", Money(shortage.BackorderFee)),
            ("lostSaleCost", Money(shortage.LostSaleCost))
        );

    private static JsonObject Write(IDemand demand) =>
        demand switch
        {
            ConstantDemand part => Part("constant", ("rate", part.Level)),
            LinearPriceDemand part => Part("linearPrice", ("intercept", part.Intercept), ("slope", part.Slope)),
            IsoelasticDemand part => Part("isoelastic", ("scale", part.Scale), ("elasticity", part.Elasticity)),
            ExponentialPriceDemand part => Part("exponentialPrice", ("scale", part.Scale), ("sensitivity", part.Sensitivity)),
            PolynomialDemand part => Part("polynomial", ("coefficients", List(part.Coefficients, term => term))),
            ExponentialDemand part => Part("exponential", ("initial", part.Initial), ("growth", part.Growth)),
            RampDemand part => Part("ramp", ("initial", part.Initial), ("slope", part.Slope), ("until", part.Until)),
            StockLinearDemand part => Part("stockLinear", ("base", Write(part.Base)), ("effect", part.Effect)),
            StockPowerDemand part => Part("stockPower", ("base", Write(part.Base)), ("effect", part.Effect), ("exponent", part.Exponent)),
            ThresholdDemand part => Part(
                "stockThreshold",
                ("threshold", part.Threshold),
                ("above", Write(part.Above)),
                ("below", Write(part.Below))
            ),
            ProductDemand part => Part("product", ("factors", List(part.Factors, Write))),
            _ => throw IsCode("demand"),
        };

    private static JsonObject Write(IDeterioration deterioration) =>
        deterioration switch
        {
            ConstantDeterioration { Level: 0 } => Part("none"),
            ConstantDeterioration part => Part("constant", ("rate", part.Level)),
            LinearDeterioration part => Part("linear", ("initial", part.Initial), ("slope", part.Slope)),
            WeibullDeterioration part => Part("weibull", ("coefficient", part.Coefficient), ("shape", part.Shape)),
            DelayedDeterioration part => Part("delayed", ("freshFor", part.FreshFor), ("then", Write(part.Then))),
            TwoPhaseDeterioration part => Part(
                "twoPhase",
                ("switchAt", part.SwitchAt),
                ("before", Write(part.Before)),
                ("after", Write(part.After))
            ),
            _ => throw IsCode("deterioration"),
        };

    private static JsonObject Write(IHoldingCost holding) =>
        holding switch
        {
            ConstantHolding part => Part("constant", ("rate", part.Level)),
            LinearHolding part => Part("linear", ("initial", part.Initial), ("slope", part.Slope)),
            SteppedHolding part => Part("steps", ("steps", List(part.Steps, step => Fields(("from", step.From), ("rate", step.Rate))))),
            UnitCostHolding part => Part("shareOfUnitCost", ("rate", part.ShareOfUnitCost)),
            _ => throw IsCode("holding cost"),
        };

    private static JsonObject Write(IBacklog backlog) =>
        backlog switch
        {
            FractionBacklog { Fraction: 1 } => Part("full"),
            FractionBacklog part => Part("fraction", ("share", part.Fraction)),
            ReciprocalBacklog part => Part("reciprocal", ("impatience", part.Impatience)),
            ExponentialBacklog part => Part("exponential", ("impatience", part.Impatience)),
            _ => throw IsCode("backlog"),
        };

    private static JsonObject Write(UnitCost cost) =>
        cost is { Tiers: [var only], IsIncremental: false }
            ? Part("flat", ("price", only.Price))
            : Part(
                cost.IsIncremental ? "incremental" : "allUnits",
                ("tiers", List(cost.Tiers, tier => Fields(("from", tier.From), ("price", tier.Price))))
            );

    private static NotSupportedException IsCode(string part) =>
        new($"The {part} is your own code, which scenario JSON cannot hold. Use a built-in part.");

    private static double? Money(double amount) => amount == 0 ? null : amount;

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode> write) => new([.. items.Select(write)]);

    private static JsonObject Part(string type, params (string Name, JsonNode? Value)[] fields) => Fields([("type", type), .. fields]);

    private static JsonObject Fields(params (string Name, JsonNode? Value)[] fields) =>
        new(fields.Where(field => field.Value is not null).Select(field => KeyValuePair.Create(field.Name, field.Value)));
}
