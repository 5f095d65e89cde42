namespace Inventory.Perishables.Fitting;

/// <summary>
/// Demand on every selling day. On one that sold out, it is the mean of what demand could have been, given that it reached the sales.
/// That needs the forecast, and the forecast needs this, so the two are improved in turn, as in the EM algorithm.
/// </summary>
internal sealed class HiddenDemand
{
    /// <summary>Each round refits the level and weekdays, and then takes steps in their common scale and in the spread.</summary>
    private const int Rounds = 5;
    private const int Steps = 8;

    /// <summary>
    /// If nearly every day sells out, the sales set no upper limit on demand. It is then put at about this many times the sales, and the
    /// larger orders that follow will show the rest.
    /// </summary>
    private const double MostUplift = 1.5;

    /// <summary>
    /// The usual spread counts as this many days, so that sales which always stop at one number still leave room above it.
    /// </summary>
    private const double UsualDays = 2;

    /// <summary>A day that sold out had some demand, so it is expected to have at least this share of the average.</summary>
    private const double Trace = 1e-3;

    private readonly SellingDays days;
    private readonly double[] sales;
    private readonly double mostDemand;

    public HiddenDemand(SellingDays days, double[] sales)
    {
        (this.days, this.sales, Means, Variances) = (days, sales, [.. sales], new double[sales.Length]);
        if (!days.IsSoldOut.Contains(true))
        {
            return;
        }

        double stocked = sales.Where((_, day) => !days.IsSoldOut[day]).DefaultIfEmpty().Average();
        mostDemand = MostUplift * sales.Length * Math.Max(stocked, sales.Average());
        Improve([.. Enumerable.Repeat(sales.Average(), sales.Length)]);
        for (int round = 0; round < Rounds; round++)
        {
            var model = new LevelModel(this, days.Weekdays);
            double[] blend = model.BlendFor(ahead: 1);

            // The first days have no past to be judged by, so they borrow from the weeks that follow.
            int settled = Math.Min(sales.Length - 1, 2 * SellingDays.Week);
            Improve([.. days.Weekdays.Select((weekday, day) => model.Mean(blend, Math.Max(day - 1, settled), weekday))]);
        }
    }

    public double[] Means { get; }

    /// <summary>How uncertain each day's demand still is. It is 0 where the stock lasted.</summary>
    public double[] Variances { get; }

    /// <summary>The share of the variation in demand that the sales show. Evidence for a pattern counts for that much.</summary>
    public double SeenShare { get; private set; } = 1;

    /// <summary>The spread is hard to see in sold-out days, so counts are Poisson unless they are two standard errors from it.</summary>
    private double PoissonIfNear(double dispersion, NoiseScale noise)
    {
        double poisson = noise.Average / noise.At(noise.Average);
        return days.IsWhole && Math.Abs((dispersion / poisson) - 1) < 2 * Math.Sqrt(2 * SeenShare / sales.Length) ? poisson : dispersion;
    }

    private void Improve(double[] expected)
    {
        (var noise, double total) = (new NoiseScale(Means), expected.Sum());
        for (int step = 0; step < Steps; step++)
        {
            (double scale, double seen, double hidden) = (Math.Min(mostDemand, Means.Sum()) / total, 0, 0);
            for (int day = 0; day < sales.Length; day++)
            {
                seen += noise.Squared(Means[day], scale * expected[day]);
                hidden += Variances[day] / noise.At(scale * expected[day]);
            }

            seen += UsualDays * (days.IsWhole ? 1 : noise.UsualDispersion);
            SeenShare = seen / (seen + hidden);
            double dispersion = PoissonIfNear((seen + hidden) / (sales.Length + UsualDays), noise);
            for (int day = 0; day < sales.Length; day++)
            {
                if (days.IsSoldOut[day])
                {
                    double mean = Math.Max(scale * expected[day], Trace * noise.Average);
                    Fill(day, mean, dispersion * noise.At(mean));
                }
            }
        }
    }

    private void Fill(int day, double mean, double variance)
    {
        // If all the busy days sold out, the sales allow a tail of any length. It is held to that of an exponential or geometric law.
        double held = Math.Min(variance, mean * (mean + (days.IsWhole ? 1 : 0)));
        (double above, Variances[day]) = days.IsWhole
            ? UpperTail.OfCount(sales[day], mean, held)
            : UpperTail.OfGamma(sales[day], mean, held);
        Means[day] = Math.Max(sales[day], above);
    }
}
