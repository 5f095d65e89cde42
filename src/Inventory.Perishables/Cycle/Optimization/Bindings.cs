namespace Inventory.Perishables.Optimization;

/// <summary>
/// Which limits hold an optimal plan back. One binds if easing it helps: a little, if the plan is on it, or by enough to let in the next
/// pack or calendar step.
/// </summary>
internal sealed class Bindings
{
    /// <summary>A plan within this share of a limit is on it.</summary>
    private const double Touching = 1e-8;

    /// <summary>A limit that only just binds gains too little from a slight easing to show, so it is then eased by this share.</summary>
    private const double Firm = 1e-2;

    /// <summary>With whole multiples, a limit is eased by the share that this many more of them are of the plan.</summary>
    private const double MultiplesMore = 2;

    private readonly Solution solution;
    private readonly Easing easing;

    /// <summary>The share of the plan that one pack or calendar step is, or 0 if there are none.</summary>
    private readonly double step;

    public Bindings(Solution solution, CancellationToken cancellationToken)
    {
        (this.solution, easing, Limits limits, Plan plan) = (
            solution,
            new Easing(solution, cancellationToken),
            solution.Problem.Limits,
            solution.Plan
        );
        step = Math.Max(limits.PackSize / plan.OrderQuantity ?? 0, limits.CycleStep / plan.CycleLength ?? 0);
        List<Limit> idle = [];
        foreach (Limit limit in Limit.In(solution.Problem))
        {
            bool isTouched = limit.Relation != LimitRelation.MultipleOf && RoomUnder(limit) <= Touching;
            switch (Helps(limit, isTouched))
            {
                case true:
                    Alone.Add(new BindingLimit(solution, limit, isTouched));
                    break;
                case null:
                    Unknown.Add(limit);
                    break;
                case false when isTouched || MayBarNextStep(limit):
                    idle.Add(limit);
                    break;
            }
        }

        Problem Eased(Problem problem, Limit limit) => limit.Ease(problem, Reach * easing.ScaleOf(limit));
        Together = idle.Count > 1 && easing.Gain(idle.Aggregate(solution.Problem, Eased)).Helps == true ? idle : [];
    }

    public List<BindingLimit> Alone { get; } = [];

    /// <summary>Limits that the plan is on, of which none helps if it is eased alone.</summary>
    public List<Limit> Together { get; }

    /// <summary>Limits for which the solve that would tell did not converge.</summary>
    public List<Limit> Unknown { get; } = [];

    private double Reach => Math.Max(Firm, MultiplesMore * step);

    /// <summary>Whether a limit that the plan is not on may keep out the next pack or calendar step, or a price tier.</summary>
    private bool MayBarNextStep(Limit limit) =>
        limit is { CanBeEased: true, Kind: not LimitKind.ProductionRate, Relation: not LimitRelation.MultipleOf }
        && (RoomUnder(limit) < MultiplesMore * step || solution.Plan.Model.UnitCost.Lines.Count > 1);

    private double RoomUnder(Limit limit)
    {
        double room = Math.Abs(limit.Measure(solution.Plan, solution.ExtraValue) - limit.Value);
        return room == 0 ? 0 : room / Math.Abs(limit.Value);
    }

    private bool? Helps(Limit limit, bool isTouched)
    {
        bool? By(double? share, Func<Plan, bool>? isNew = null) =>
            easing.Gain(limit.Ease(solution.Problem, share * easing.ScaleOf(limit)), isNew).Helps;
        if (!limit.CanBeEased)
        {
            // There is no model beyond its bounds.
            return isTouched;
        }

        if (limit.Relation == LimitRelation.MultipleOf)
        {
            return By(null);
        }

        if (isTouched)
        {
            return By(Easing.Slight) == true ? true : By(Reach);
        }

        // The plan is clear of the limit, so only a plan on its other side can show that it binds.
        int Side(Plan plan) => Math.Sign(limit.Measure(plan, solution.ExtraValue) - limit.Value);
        return MayBarNextStep(limit) ? By(Reach, plan => Side(plan) != Side(solution.Plan)) : false;
    }
}
