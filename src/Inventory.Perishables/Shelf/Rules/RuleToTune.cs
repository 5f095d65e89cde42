namespace Inventory.Perishables.Shelves;

/// <summary>The rule that was found for a shelf, and what came out of finding it.</summary>
internal sealed record TunedRule(IOrderRule Rule, string? Remark)
{
    public TunedRule(Simulation longRun)
        : this(longRun.Rule, longRun.Remark) { }
}

/// <summary>A rule whose numbers are found for each shelf that it meets, once in a run.</summary>
internal sealed class RuleToTune(string name, Func<ShelfTerms, CancellationToken, TunedRule> tune) : IOrderRule
{
    public TunedRule TunedFor(ShelfState state) => state.Workspace(this, static (rule, state) => rule.Tune(state));

    public double Order(ShelfState today) => TunedFor(Guard.NotNull(today)).Rule.Order(today);

    public override string ToString() => name;

    private TunedRule Tune(ShelfState state) => tune(state.Run.Terms, state.CancellationToken);
}
