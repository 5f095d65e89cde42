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
    public override string ToString() => $"{LimitField.NameOf(Kind)}{RelationInWords} {Words.Exact(Value)}";

    /// <summary>The relation after a space, or nothing if the limit's name says it.</summary>
    private string RelationInWords =>
        Relation switch
        {
            _ when ModelLimit.Of(Kind) is not null || LimitField.Of(Kind)?.Relation is not null => string.Empty,
            LimitRelation.AtLeast => " at least",
            LimitRelation.AtMost => " at most",
            _ => " fixed at",
        };

    /// <summary>Whether there is a model beyond it.</summary>
    internal bool CanBeEased => LimitField.Of(Kind) is not null || ModelLimit.Of(Kind)?.Raise is not null;

    /// <summary>What a report calls it.</summary>
    internal string InWords => (LimitField.Of(Kind)?.Words ?? ModelLimit.Of(Kind)?.Words ?? "extra decision") + RelationInWords;

    internal static IEnumerable<Limit> In(Limits limits) => LimitField.All.SelectMany(field => Sides(field, field.Get(limits)));

    /// <summary>
    /// The limits of a problem, with those that come with its model. A price that is not a decision is a fact, not a limit.
    /// </summary>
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
            .. ModelLimit.All.SelectMany(limit => One(limit.Kind, LimitRelation.AtMost, limit.Get(problem.Model))),
        ];

    internal static double NearestMultiple(double value, double step) => step * Math.Max(1, Math.Round(value / step));

    /// <summary>The value in a plan that this limit applies to.</summary>
    internal double Measure(Plan plan, double? extraValue) =>
        (LimitField.Of(Kind)?.Measure ?? ModelLimit.Of(Kind)?.Measure)?.Invoke(plan) ?? extraValue.GetValueOrDefault();

    /// <summary>How far a plan breaks this limit, as a share of the larger of the two values; 0 if it meets it.</summary>
    internal double Breach(Plan plan)
    {
        double actual = Measure(plan, null),
            miss = Relation switch
            {
                LimitRelation.AtLeast => Value - actual,
                LimitRelation.AtMost => actual - Value,
                LimitRelation.Exactly => Math.Abs(actual - Value),
                _ => Math.Abs(actual - NearestMultiple(actual, Value)),
            };
        return miss > Evaluation.PricedModel.Leeway * Math.Max(actual, Value) ? miss / Math.Max(actual, Value) : 0;
    }

    /// <summary>The problem with this limit eased by an amount, or lifted altogether if the amount is null.</summary>
    internal Problem Ease(Problem problem, double? by)
    {
        if (LimitField.Of(Kind) is not { } field)
        {
            return ModelLimit.Of(Kind)?.Raise is { } raise ? problem.WithModels(model => raise(model, by)) : problem;
        }

        (Bounds bounds, double? lower, double? higher) = (field.Get(problem.Limits), by < Value ? Value - by : null, Value + by);
        Bounds eased = (field.Relation, Relation) switch
        {
            (null, LimitRelation.AtLeast) => Bounds.Between(lower, bounds.Max),
            (null, LimitRelation.AtMost) => Bounds.Between(bounds.Min, higher),
            (null, _) => Bounds.Between(lower, higher),
            (_, LimitRelation.AtLeast) => LimitField.Fixed(lower),
            (_, LimitRelation.AtMost) => LimitField.Fixed(higher),
            _ => Bounds.Free,
        };
        return problem with { Limits = field.With(problem.Limits, eased) };
    }

    /// <summary>The sides that are set. A floor of 0 holds nothing back.</summary>
    private static Limit[] Sides(LimitField field, Bounds bounds)
    {
        double? floor = bounds.Min > 0 ? bounds.Min : null;
        if (field.Relation is { } relation)
        {
            return One(field.Kind, relation, floor);
        }

        return bounds.IsFixed
            ? One(field.Kind, LimitRelation.Exactly, bounds.Min)
            : [.. One(field.Kind, LimitRelation.AtLeast, floor), .. One(field.Kind, LimitRelation.AtMost, bounds.Max)];
    }

    private static Limit[] One(LimitKind kind, LimitRelation relation, double? value) =>
        value is { } given ? [new(kind, relation, given)] : [];
}
