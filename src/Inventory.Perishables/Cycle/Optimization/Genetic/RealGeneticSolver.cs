namespace Inventory.Perishables;

/// <summary>
/// The real-coded genetic algorithm of Mohanreddy, Srinivasa Rao and Suryanarayana Chari: roulette selection, whole arithmetic
/// crossover and uniform mutation. The wheel is weighted by rank, since a weight by profit has no meaning for a loss.
/// </summary>
public sealed record RealGeneticSolver : GeneticSolver
{
    private protected override double[] Spawn(int genes, Random random) => [.. Enumerable.Range(0, genes).Select(_ => random.NextDouble())];

    private protected override double[] Decode(double[] chromosome, int genes) => chromosome;

    /// <summary>Spins a wheel whose slices shrink linearly from the best plan to the worst.</summary>
    private protected override int Select(Random random) =>
        Math.Min(Population - 1, (int)(Population * (1 - Math.Sqrt(random.NextDouble()))));

    private protected override void Cross(double[] first, double[] second, Random random)
    {
        double weight = random.NextDouble();
        for (int gene = 0; gene < first.Length; gene++)
        {
            double shift = weight * (second[gene] - first[gene]);
            (first[gene], second[gene]) = (first[gene] + shift, second[gene] - shift);
        }
    }

    private protected override void Mutate(double[] chromosome, Random random)
    {
        if (random.NextDouble() < MutationRate)
        {
            chromosome[random.Next(chromosome.Length)] = random.NextDouble();
        }
    }
}
