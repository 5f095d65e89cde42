using Inventory.Perishables.Numerics;
using Inventory.Perishables.Optimization;

namespace Inventory.Perishables;

/// <summary>
/// A genetic algorithm. It keeps its best plan, respects the limits, and gives the same answer for the same seed.
/// It cannot prove a plan best, so its verdict is <see cref="SolutionStatus.Feasible"/>.
/// </summary>
public abstract record GeneticSolver : ISolver
{
    private protected GeneticSolver() { }

    /// <summary>The seed of the random numbers.</summary>
    public int Seed { get; init; }

    /// <summary>The plans in each generation.</summary>
    public int Population
    {
        get;
        init => field = Guard.AtLeast(value, 2, nameof(Population));
    } = 200;

    /// <summary>The generations bred after the first.</summary>
    public int Generations
    {
        get;
        init => field = Guard.AtLeast(value, 0, nameof(Generations));
    } = 100;

    /// <summary>The chance that a pair of parents is crossed, from 0 to 1.</summary>
    public double CrossoverRate
    {
        get;
        init => field = Guard.Share(value, nameof(CrossoverRate));
    } = 0.8;

    /// <summary>The chance of a mutation, from 0 to 1: for each bit of a binary string, or for each real-coded child.</summary>
    public double MutationRate
    {
        get;
        init => field = Guard.Share(value, nameof(MutationRate));
    } = 0.2;

    /// <summary>The most steps that one solve may spend, counted as in <see cref="Solution.Work"/>. The default is 50 million.</summary>
    public long WorkLimit
    {
        get;
        init => field = Guard.AtLeast(value, 1, nameof(WorkLimit));
    } = WorkBudget.DefaultLimit;

    /// <inheritdoc/>
    public Solution Solve(Problem problem, CancellationToken cancellationToken = default) =>
        BudgetedSolve.Run(problem, WorkLimit, Evolve, cancellationToken);

    /// <summary>A random chromosome for a number of genes.</summary>
    private protected abstract double[] Spawn(int genes, Random random);

    /// <summary>The genes, each from 0 to 1, that a chromosome stands for.</summary>
    private protected abstract double[] Decode(double[] chromosome, int genes);

    /// <summary>Picks a parent from a population sorted best first.</summary>
    private protected abstract int Select(Random random);

    private protected abstract void Cross(double[] first, double[] second, Random random);

    private protected abstract void Mutate(double[] chromosome, Random random);

    private Solution Evolve(Problem problem, WorkBudget budget)
    {
        var random = new Random(Seed);
        var space = new GeneSpace(problem, budget);
        List<Generation> history = [];
        List<double[]> children = [.. Enumerable.Range(0, Population).Select(_ => Spawn(space.Genes, random))];
        (double[] Chromosome, Candidate Candidate)[] ranked = [];
        for (int generation = 0; generation <= Generations; generation++)
        {
            ranked =
            [
                .. ranked
                    .Take(1)
                    .Concat(children.Select(child => (Chromosome: child, Candidate: space.Judge(Decode(child, space.Genes)))))
                    .OrderBy(member => member.Candidate.Violation)
                    .ThenByDescending(member => member.Candidate.Merit)
                    .Take(Population),
            ];
            if (ranked[0].Candidate is { Violation: 0, Plan: { } leader })
            {
                history.Add(new Generation(generation, problem.ValueOf(leader)));
            }

            children = Breed([.. ranked.Select(member => member.Chromosome)], random);
        }

        if (ranked[0].Candidate is not { Violation: 0, Plan: { } plan } best)
        {
            throw new NotConvergedException(
                "The genetic search found no plan that meets the limits. The exact solver can tell whether there is one."
            );
        }

        string edge = best.IsNearEdge ? " It lies near the edge of the range searched, so there may be no finite optimum." : string.Empty;
        string message =
            $"This is the best policy that {Generations} generations found; "
            + $"a genetic search does not prove it optimal.{edge}{Verdicts.Remarks(problem, plan, best.ExtraValue)}";
        return new Solution(problem, SolutionStatus.Feasible, plan, message)
        {
            ExtraValue = best.ExtraValue,
            History = history,
            Work = budget.Spent,
        };
    }

    private List<double[]> Breed(double[][] parents, Random random)
    {
        List<double[]> children = [];
        while (children.Count < Population)
        {
            double[] first = [.. parents[Select(random)]],
                second = [.. parents[Select(random)]];
            if (random.NextDouble() < CrossoverRate)
            {
                Cross(first, second, random);
            }

            Mutate(first, random);
            Mutate(second, random);
            children.AddRange([first, second]);
        }

        return children;
    }
}
