namespace Inventory.Perishables.Optimization;

/// <summary>
/// The limits that make a problem infeasible. Each is dropped in turn, for good if the problem stays infeasible without it.
/// </summary>
internal sealed class Clash
{
    /// <exception cref="NotConvergedException">The work ran out before the list was finished.</exception>
    public Clash(Problem problem, Compiler compiler)
    {
        foreach (Limit limit in Limit.In(problem).Where(limit => limit.CanBeEased))
        {
            Problem without = limit.Ease(problem, null);
            if (IsNeeded(limit, without, compiler))
            {
                Limits.Add(limit);
            }
            else
            {
                problem = without;
            }
        }
    }

    public List<Limit> Limits { get; } = [];

    /// <summary>Those of them without which no solve converged, so that they may be blameless.</summary>
    public List<Limit> Doubtful { get; } = [];

    private bool IsNeeded(Limit limit, Problem without, Compiler compiler)
    {
        try
        {
            return new BranchSearch(without, compiler).IsFeasible();
        }
        catch (NotConvergedException failure) when (compiler.Budget.IsSpent)
        {
            throw new NotConvergedException($"No policy meets the limits, but which of them clash was not found. {failure.Message}");
        }
        catch (NotConvergedException)
        {
            Doubtful.Add(limit);
            return true;
        }
        catch (ArgumentException)
        {
            // Without the limit the search goes where the model does not hold.
            return true;
        }
    }
}
