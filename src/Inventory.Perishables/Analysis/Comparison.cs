namespace Inventory.Perishables;

/// <summary>Another plan beside a solution's own.</summary>
public sealed class Comparison
{
    internal Comparison(Solution solution, Plan alternative)
    {
        (Solution, Alternative) = (solution, alternative);
        Saving = solution.Problem.MeritOf(solution.Plan) - solution.Problem.MeritOf(alternative);
        BrokenLimits = [.. Limit.In(solution.Problem.Limits).Where(limit => limit.Breach(alternative) > 0)];
    }

    /// <summary>The solution.</summary>
    public Solution Solution { get; }

    /// <summary>The other plan, under the solution's own model.</summary>
    public Plan Alternative { get; }

    /// <summary>
    /// What the solution gains over the other plan, in money per unit time. It can be negative only if that plan breaks a limit, or the
    /// solution is not optimal.
    /// </summary>
    public double Saving { get; }

    /// <summary>The problem's limits that the other plan breaks.</summary>
    public IReadOnlyList<Limit> BrokenLimits { get; }

    /// <summary>Whether the other plan meets every limit.</summary>
    public bool IsFeasible => BrokenLimits.Count == 0;

    /// <summary>The other plan, and how it compares.</summary>
    public override string ToString() =>
        $"{Alternative} That is {Words.Money(Math.Abs(Saving))} per unit time {(Saving < 0 ? "better" : "worse")} than the solution"
        + (IsFeasible ? "." : $", and breaks {Words.List(BrokenLimits.Select(limit => limit.ToString()))}.");
}
