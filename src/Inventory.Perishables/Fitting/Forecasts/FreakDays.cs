namespace Inventory.Perishables.Fitting;

/// <summary>Finds days such as a wedding order or a slip of the finger, which say nothing of the days to come.</summary>
internal static class FreakDays
{
    /// <summary>
    /// A freak day sold this many times as much as the best of the days around it. Two sold twice that, and three thrice.
    /// </summary>
    private const double Excess = 2;

    /// <summary>More large days than this are part of the item's demand.</summary>
    private const int MostFreaks = 3;

    /// <summary>The days with a sale, on either side, that count as around it. Counting only those serves slow movers too.</summary>
    private const int Neighbours = 28;

    /// <summary>The sales, with each freak day lowered to the best of the ordinary days around it.</summary>
    public static double[] Lowered(SellingDays days)
    {
        double[] lowered = [.. days.Sales],
            sales = Array.FindAll(days.Sales, sale => sale > 0);
        for (int day = 0, i = 0; day < lowered.Length; day++)
        {
            if (lowered[day] > 0)
            {
                lowered[day] = Lowered(sales, i++, days.IsWhole);
            }
        }

        return lowered;
    }

    private static double Lowered(double[] sales, int index, bool isWhole)
    {
        // Among counts, three after a row of ones is only chance.
        double ordinary = (sales[index] - (isWhole ? 1 : 0)) / Excess;
        (int first, int end, int alike) = (Math.Max(0, index - Neighbours), Math.Min(sales.Length, index + Neighbours + 1), 0);
        for (int other = first; other < end && alike <= MostFreaks; other++)
        {
            alike += sales[other] >= ordinary ? 1 : 0;
        }

        // With under a week of other days for each, large days may be the first sights of a busy weekday.
        double[] around = alike <= MostFreaks ? [.. sales[first..end].OrderDescending()] : [];
        for (int freaks = alike; freaks <= MostFreaks && SellingDays.Week * ((2 * freaks) - 1) < around.Length; freaks++)
        {
            if (around[freaks] < ordinary / freaks)
            {
                return around[freaks];
            }
        }

        return sales[index];
    }
}
