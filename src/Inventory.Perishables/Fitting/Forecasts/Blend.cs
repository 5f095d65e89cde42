namespace Inventory.Perishables.Fitting;

/// <summary>Weights that add up to 1, for mixing several forecasts into one.</summary>
internal static class Blend
{
    private const int Parts = 4;

    /// <summary>Every way to share out four quarters. The first gives them all to the first forecast.</summary>
    public static double[][] All(int forecasts) => [.. Shares(forecasts, Parts).Select(shares => shares.ToArray())];

    /// <summary>The mean of blends, each weighted by its likelihood.</summary>
    public static double[] Average(double[][] blends, double[] logLikelihoods)
    {
        (double best, double total, double[] weights) = (logLikelihoods.Max(), 0, new double[blends[0].Length]);
        for (int i = 0; i < blends.Length; i++)
        {
            double likelihood = Math.Exp(logLikelihoods[i] - best);
            total += likelihood;
            for (int part = 0; part < weights.Length; part++)
            {
                weights[part] += likelihood * blends[i][part];
            }
        }

        return [.. weights.Select(weight => weight / total)];
    }

    /// <summary>A blend's squared error, from the products of the forecasts' errors: the lower triangle, row by row.</summary>
    public static double SquaredError(double[] blend, double[] products)
    {
        double sum = 0;
        for (int one = 0, next = 0; one < blend.Length; one++)
        {
            for (int other = 0; other <= one; other++)
            {
                sum += (one == other ? 1 : 2) * blend[one] * blend[other] * products[next++];
            }
        }

        return sum;
    }

    private static IEnumerable<IEnumerable<double>> Shares(int count, int parts)
    {
        if (count == 1)
        {
            return
            [
                [(double)parts / Parts],
            ];
        }

        return from rest in Enumerable.Range(0, parts + 1)
               from others in Shares(count - 1, rest)
               select others.Prepend((double)(parts - rest) / Parts);
    }
}
