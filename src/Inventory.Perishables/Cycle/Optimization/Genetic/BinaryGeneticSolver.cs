namespace Inventory.Perishables;

/// <summary>
/// Kurade's binary-coded genetic algorithm: tournaments of two, one-point crossover and bitwise mutation. The defaults are those of the
/// paper's table 2.
/// </summary>
public sealed record BinaryGeneticSolver : GeneticSolver
{
    /// <summary>The bits in a chromosome, shared equally among the decisions.</summary>
    public int StringLength
    {
        get;
        init => field = Guard.AtLeast(value, 8, nameof(StringLength));
    } = 100;

    private protected override double[] Spawn(int genes, Random random) =>
        [.. Enumerable.Range(0, StringLength).Select(_ => (double)random.Next(2))];

    private protected override double[] Decode(double[] chromosome, int genes)
    {
        int width = StringLength / genes;
        double[] values = new double[genes];
        for (int gene = 0; gene < genes; gene++)
        {
            for (int bit = width - 1; bit >= 0; bit--)
            {
                values[gene] = (values[gene] + chromosome[(gene * width) + bit]) / 2;
            }

            values[gene] /= 1 - Math.ScaleB(1, -width);
        }

        return values;
    }

    private protected override int Select(Random random) => Math.Min(random.Next(Population), random.Next(Population));

    private protected override void Cross(double[] first, double[] second, Random random)
    {
        for (int bit = random.Next(1, StringLength); bit < StringLength; bit++)
        {
            (first[bit], second[bit]) = (second[bit], first[bit]);
        }
    }

    private protected override void Mutate(double[] chromosome, Random random)
    {
        for (int bit = 0; bit < StringLength; bit++)
        {
            chromosome[bit] = random.NextDouble() < MutationRate ? 1 - chromosome[bit] : chromosome[bit];
        }
    }
}
