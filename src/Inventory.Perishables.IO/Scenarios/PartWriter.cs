using System.Text.Json.Nodes;

namespace Inventory.Perishables.IO;

/// <summary>The library's parts into scenario JSON, and the pieces from which the other writers build objects.</summary>
internal static class PartWriter
{
    public static JsonObject WritePart(IDemand demand) =>
        demand switch
        {
            ConstantDemand part => Part("constant", ("rate", part.Level)),
            LinearPriceDemand part => Part("linearPrice", ("intercept", part.Intercept), ("slope", part.Slope)),
            IsoelasticDemand part => Part("isoelastic", ("scale", part.Scale), ("elasticity", part.Elasticity)),
            ExponentialPriceDemand part => Part("exponentialPrice", ("scale", part.Scale), ("sensitivity", part.Sensitivity)),
            PolynomialDemand part => Part("polynomial", ("coefficients", List(part.Coefficients, term => term))),
            ExponentialDemand part => Part("exponential", ("initial", part.Initial), ("growth", part.Growth)),
            RampDemand part => Part("ramp", ("initial", part.Initial), ("slope", part.Slope), ("until", part.Until)),
            StockLinearDemand part => Part("stockLinear", ("base", WritePart(part.Base)), ("effect", part.Effect)),
            StockPowerDemand part => Part(
                "stockPower",
                ("base", WritePart(part.Base)),
                ("effect", part.Effect),
                ("exponent", part.Exponent)
            ),
            ThresholdDemand part => Part(
                "stockThreshold",
                ("threshold", part.Threshold),
                ("above", WritePart(part.Above)),
                ("below", WritePart(part.Below))
            ),
            FreshnessDemand part => Part("freshness", ("base", WritePart(part.Base)), ("life", part.Life)),
            ProductDemand part => Part("product", ("factors", List(part.Factors, WritePart))),
            _ => throw IsCode("demand"),
        };

    public static JsonObject WritePart(IDeterioration deterioration) =>
        deterioration switch
        {
            ConstantDeterioration { Level: 0 } => Part("none"),
            ConstantDeterioration part => Part("constant", ("rate", part.Level)),
            LinearDeterioration part => Part("linear", ("initial", part.Initial), ("slope", part.Slope)),
            WeibullDeterioration part => Part("weibull", ("coefficient", part.Coefficient), ("shape", part.Shape)),
            ExpiryDeterioration part => Part(
                "expiry",
                ("life", part.Life),
                ("margin", part.Margin),
                ("factor", part.Factor == 1 ? null : part.Factor)
            ),
            DelayedDeterioration part => Part("delayed", ("freshFor", part.FreshFor), ("then", WritePart(part.Then))),
            TwoPhaseDeterioration part => Part(
                "twoPhase",
                ("switchAt", part.SwitchAt),
                ("before", WritePart(part.Before)),
                ("after", WritePart(part.After))
            ),
            _ => throw IsCode("deterioration"),
        };

    public static JsonObject WritePart(IHoldingCost holding) =>
        holding switch
        {
            ConstantHolding part => Part("constant", ("rate", part.Level)),
            LinearHolding part => Part("linear", ("initial", part.Initial), ("slope", part.Slope)),
            SteppedHolding part => Part("steps", ("steps", List(part.Steps, step => Fields(("from", step.From), ("rate", step.Rate))))),
            UnitCostHolding part => Part("shareOfUnitCost", ("rate", part.ShareOfUnitCost)),
            _ => throw IsCode("holding cost"),
        };

    public static JsonObject WritePart(IBacklog backlog) =>
        backlog switch
        {
            FractionBacklog { Fraction: 1 } => Part("full"),
            FractionBacklog part => Part("fraction", ("share", part.Fraction)),
            ReciprocalBacklog part => Part("reciprocal", ("impatience", part.Impatience)),
            ExponentialBacklog part => Part("exponential", ("impatience", part.Impatience)),
            _ => throw IsCode("backlog"),
        };

    public static JsonObject WritePart(UnitCost cost) =>
        cost is { Tiers: [var only], IsIncremental: false }
            ? Part("flat", ("price", only.Price))
            : Part(
                cost.IsIncremental ? "incremental" : "allUnits",
                ("tiers", List(cost.Tiers, tier => Fields(("from", tier.From), ("price", tier.Price))))
            );

    public static NotSupportedException IsCode(string part) =>
        new($"The {part} is your own code, which scenario JSON cannot hold. Use a built-in part.");

    public static double? UnlessZero(double amount) => amount == 0 ? null : amount;

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode> write) => new([.. items.Select(write)]);

    public static JsonObject Part(string type, params (string Name, JsonNode? Value)[] fields) => Fields([("type", type), .. fields]);

    public static JsonObject Fields(params (string Name, JsonNode? Value)[] fields) =>
        new(fields.Where(field => field.Value is not null).Select(field => KeyValuePair.Create(field.Name, field.Value)));
}
