namespace Inventory.Perishables;

/// <summary>One side of one limit, as a solution names it.</summary>
public sealed record Limit
{
    internal Limit(LimitKind kind, LimitRelation relation, double value) => (Kind, Relation, Value) = (kind, relation, value);

    /// <summary>What the limit applies to.</summary>
    public LimitKind Kind { get; }

    /// <summary>Whether it is a floor, a ceiling, a fixed value or a step.</summary>
    public LimitRelation Relation { get; }

    /// <summary>The limit's value, in the unit of what it applies to.</summary>
    public double Value { get; }

    /// <summary>The limit under its field name, such as "shelfLife 5" or "orderQuantity at least 500".</summary>
    public override string ToString()
    {
        string name = Kind.ToString();
        string relation =
            Kind is >= LimitKind.ShelfLife and <= LimitKind.ProductionRate ? string.Empty
            : Relation == LimitRelation.AtLeast ? " at least"
            : Relation == LimitRelation.AtMost ? " at most"
            : " fixed at";
        return $"{char.ToLowerInvariant(name[0])}{name[1..]}{relation} {Words.Exact(Value)}";
    }

    internal static IEnumerable<Limit> In(Limits limits) =>
        [
            .. Sides(LimitKind.Price, limits.Price),
            .. Sides(LimitKind.CycleLength, limits.CycleLength),
            .. Sides(LimitKind.StockoutTime, limits.StockoutTime),
            .. Sides(LimitKind.OrderQuantity, limits.OrderQuantity),
            .. Sides(LimitKind.PeakStock, limits.PeakStock),
            .. One(LimitKind.ShelfLife, LimitRelation.AtMost, limits.ShelfLife),
            .. One(LimitKind.PackSize, LimitRelation.MultipleOf, limits.PackSize),
            .. One(LimitKind.CycleStep, LimitRelation.MultipleOf, limits.CycleStep),
            .. One(LimitKind.MinFillRate, LimitRelation.AtLeast, limits.MinFillRate > 0 ? limits.MinFillRate : null),
        ];

    /// <summary>The limits of a problem that could be relaxed. A price that is not a decision is a fact, not a limit.</summary>
    internal static IEnumerable<Limit> In(Problem problem) =>
        [
            .. In(problem.Limits).Where(limit => limit.Kind != LimitKind.Price || problem.ChoosesPrice),
            .. problem.ExtraDecision is { Bounds.IsFixed: false } extra
                ?
                [
                    new(LimitKind.ExtraDecision, LimitRelation.AtLeast, extra.Low),
                    .. One(LimitKind.ExtraDecision, LimitRelation.AtMost, extra.Bounds.Max),
                ]
                : Array.Empty<Limit>(),
            .. One(LimitKind.ProductionRate, LimitRelation.AtMost, problem.Model.ProductionRate),
        ];

    /// <summary>The value in a plan that this limit applies to.</summary>
    internal double Measure(Plan plan, double? extraValue) =>
        Kind switch
        {
            LimitKind.Price => plan.Price,
            LimitKind.CycleLength or LimitKind.CycleStep => plan.CycleLength,
            LimitKind.StockoutTime or LimitKind.ShelfLife => plan.StockoutTime,
            LimitKind.OrderQuantity or LimitKind.PackSize => plan.OrderQuantity,
            LimitKind.PeakStock => plan.PeakStock,
            LimitKind.MinFillRate => plan.FillRate,
            LimitKind.ProductionRate => plan.OrderQuantity / plan.CycleLength,
            _ => extraValue.GetValueOrDefault(),
        };

    /// <summary>How far a plan breaks this limit, as a share of the larger of the two values; 0 if it meets it.</summary>
    internal double Breach(Plan plan)
    {
        double actual = Measure(plan, null),
            miss = Relation switch
            {
                LimitRelation.AtLeast => Value - actual,
                LimitRelation.AtMost => actual - Value,
                LimitRelation.Exactly => Math.Abs(actual - Value),
                _ => Math.Abs(actual - (Value * Math.Max(1, Math.Round(actual / Value)))),
            };
        return miss > Evaluation.PricedModel.Leeway * Math.Max(actual, Value) ? miss / Math.Max(actual, Value) : 0;
    }

    /// <summary>The problem with this limit eased by an amount, or lifted altogether if the amount is null.</summary>
    internal Problem Ease(Problem problem, double? by)
    {
        Limits limits = problem.Limits;
        return Kind == LimitKind.ProductionRate
            ? problem.WithModels(model => model with { ProductionRate = model.ProductionRate + by })
            : problem with
            {
                Limits = Kind switch
                {
                    LimitKind.Price => limits with { Price = Ease(limits.Price, by) },
                    LimitKind.CycleLength => limits with { CycleLength = Ease(limits.CycleLength, by) },
                    LimitKind.StockoutTime => limits with { StockoutTime = Ease(limits.StockoutTime, by) },
                    LimitKind.OrderQuantity => limits with { OrderQuantity = Ease(limits.OrderQuantity, by) },
                    LimitKind.PeakStock => limits with { PeakStock = Ease(limits.PeakStock, by) },
                    LimitKind.ShelfLife => limits with { ShelfLife = Value + by },
                    LimitKind.PackSize => limits with { PackSize = null },
                    LimitKind.CycleStep => limits with { CycleStep = null },
                    LimitKind.MinFillRate => limits with { MinFillRate = by < Value ? Value - by : null },
                    _ => limits,
                },
            };
    }

    private static Limit[] Sides(LimitKind kind, Bounds bounds) =>
        bounds.IsFixed
            ? One(kind, LimitRelation.Exactly, bounds.Min)
            : [.. One(kind, LimitRelation.AtLeast, bounds.Min > 0 ? bounds.Min : null), .. One(kind, LimitRelation.AtMost, bounds.Max)];

    private static Limit[] One(LimitKind kind, LimitRelation relation, double? value) =>
        value is { } given ? [new(kind, relation, given)] : [];

    private Bounds Ease(Bounds bounds, double? by) =>
        Bounds.Between(
            Relation == LimitRelation.AtMost ? bounds.Min
                : by < Value ? Value - by
                : null,
            Relation == LimitRelation.AtLeast ? bounds.Max : Value + by
        );
}
