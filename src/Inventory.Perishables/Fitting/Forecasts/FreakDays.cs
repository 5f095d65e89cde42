namespace Inventory.Perishables.Fitting;

/// <summary>Finds days such as a wedding order or a slip of the finger, which say nothing of the days to come.</summary>
internal static class FreakDays
{
    /// <summary>A freak day sold this many times as much as the best of the days around it.</summary>
    private const double Excess = 2;

    /// <summary>The days with a sale, on either side, that count as around it. Counting only those serves slow movers too.</summary>
    private const int Neighbours = 28;

    /// <summary>With fewer days to compare with, a large day may be the first sight of a busy weekday.</summary>
    private const int FewestNeighbours = 7;

    /// <summary>The sales, with each freak day lowered to the best of the days around it.</summary>
    public static double[] Lowered(SellingDays days)
    {
        double[] lowered = [.. days.Sales];
        int[] selling = [.. Enumerable.Range(0, days.Count).Where(day => days.Sales[day] > 0)];
        if (selling.Length <= FewestNeighbours)
        {
            return lowered;
        }

        for (int i = 0; i < selling.Length; i++)
        {
            // Among counts, three after a row of ones is only chance.
            (double best, double ordinary) = (0, (days.Sales[selling[i]] - (days.IsWhole ? 1 : 0)) / Excess);
            int last = Math.Min(selling.Length - 1, i + Neighbours);
            for (int other = Math.Max(0, i - Neighbours); other <= last && best < ordinary; other++)
            {
                best = other == i ? best : Math.Max(best, days.Sales[selling[other]]);
            }

            lowered[selling[i]] = best < ordinary ? best : days.Sales[selling[i]];
        }

        return lowered;
    }
}
