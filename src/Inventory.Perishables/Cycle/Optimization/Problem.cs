namespace Inventory.Perishables;

/// <summary>A question for a solver: a model, what to make best, and what to respect.</summary>
public sealed record Problem : ISolvable
{
    private readonly InventoryModel model;

    /// <summary>A problem with no limits yet.</summary>
    /// <param name="model">The item.</param>
    /// <param name="objective">Least cost or most profit.</param>
    public Problem(InventoryModel model, Objective objective) => (this.model, Objective) = (Guard.NotNull(model), objective);

    /// <summary>A problem in which the model depends on one more number to choose.</summary>
    /// <param name="extraDecision">That number, and the model for each value of it.</param>
    /// <param name="objective">Least cost or most profit.</param>
    public Problem(ExtraDecision extraDecision, Objective objective)
        : this(Guard.NotNull(extraDecision).ModelAt(extraDecision.Low), objective) => ExtraDecision = extraDecision;

    /// <summary>The item. With an extra decision this is the model at its lower bound, and cannot be set.</summary>
    public InventoryModel Model
    {
        get => model;
        init =>
            model = ExtraDecision is null
                ? Guard.NotNull(value, nameof(Model))
                : throw new ArgumentException(
                    $"Model cannot be set, because the extra decision '{ExtraDecision.Name}' makes it.",
                    nameof(Model)
                );
    }

    /// <summary>Least cost or most profit, per unit time.</summary>
    public Objective Objective
    {
        get;
        init => field = Guard.Defined(value, nameof(Objective));
    }

    /// <summary>What the plan must respect.</summary>
    public Limits Limits
    {
        get;
        init => field = Guard.NotNull(value, nameof(Limits));
    } = Limits.None;

    /// <summary>The further number to choose, if there is one.</summary>
    public ExtraDecision? ExtraDecision { get; }

    /// <summary>What a group lays on the item. Only the exact search sees it.</summary>
    internal Optimization.Levy? Levy { get; init; }

    internal bool ChoosesPrice => Objective == Objective.Profit && !Limits.Price.IsFixed;

    /// <inheritdoc/>
    public Solution SolveWith(ISolver solver, CancellationToken cancellationToken = default) =>
        Guard.NotNull(solver).Solve(this, cancellationToken);

    /// <summary>The plan's cost rate or profit rate, whichever is the objective.</summary>
    internal double ValueOf(Plan plan) => Objective == Objective.Cost ? plan.CostRate : plan.ProfitRate;

    /// <summary>The objective, signed so that more is better.</summary>
    internal double MeritOf(Plan plan) => Objective == Objective.Cost ? -plan.CostRate : plan.ProfitRate;

    internal InventoryModel ModelAt(double? extraValue) =>
        extraValue is { } value && ExtraDecision is { } extra ? extra.ModelAt(value) : model;

    /// <summary>The problem with a change made to its model, or to every model of its extra decision.</summary>
    internal Problem WithModels(Func<InventoryModel, InventoryModel> change) =>
        ExtraDecision is { } extra
            ? new Problem(new ExtraDecision(extra.Name, extra.Bounds, value => change(extra.ModelAt(value))), Objective) { Limits = Limits }
            : this with
            {
                Model = change(model),
            };
}
