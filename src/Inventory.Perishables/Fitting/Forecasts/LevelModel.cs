namespace Inventory.Perishables.Fitting;

/// <summary>
/// Follows the level of demand with six exponential averages, from one that hardly forgets to one that sees only the last few days.
/// For each distance ahead, blends of them are weighted by how well they would have forecast this item so far.
/// </summary>
internal sealed class LevelModel
{
    /// <summary>The weight of a day's error against the next day's, in judging blends.</summary>
    private const double Memory = 0.997;

    /// <summary>Until a week has been seen, the averages differ by chance alone.</summary>
    private const int FirstJudged = SellingDays.Week;

    /// <summary>A day moves the averages by at most this many standard deviations, unless the day before was as far out.</summary>
    private const double Reach = 2;

    /// <summary>The weights of a day against the next, in the level and the variance by which a day is found to be far out.</summary>
    private const double ReachLevelMemory = 0.92;
    private const double ReachVarianceMemory = 0.98;

    /// <summary>Errors below this share of the average demand are rounding, which must not decide between blends.</summary>
    private const double Rounding = 1e-6;

    /// <summary>The share of each average that a new day replaces.</summary>
    private static readonly double[] Speeds = [0.002, 0.015, 0.04, 0.1, 0.25, 0.6];

    /// <summary>Every blend. The first is the slowest average alone.</summary>
    private static readonly double[][] Blends = Blend.All(Speeds.Length);

    private readonly int[] weekdays;
    private readonly double[] factors;
    private readonly double[] calmed;
    private readonly double seenShare;

    /// <summary>The averages after each day, a day to a row.</summary>
    private readonly double[] averages;

    /// <summary>Restores to the mean what calming took out of it.</summary>
    private readonly double restored;

    public LevelModel(HiddenDemand history, int[] weekdays)
    {
        (double[] demand, seenShare) = (history.Means, history.SeenShare);
        (this.weekdays, factors, Noise) = (weekdays, WeekdayFactors.Of(demand, weekdays, seenShare), new NoiseScale(demand));
        (calmed, averages) = (Calmed(demand), new double[demand.Length * Speeds.Length]);
        for (int speed = 0; speed < Speeds.Length; speed++)
        {
            (double sum, double weight, double level, double kept) = (0, 0, Noise.Average, 1 - Speeds[speed]);
            for (int day = 0; day < demand.Length; day++)
            {
                (sum, weight) = ((kept * sum) + calmed[day], (kept * weight) + factors[weekdays[day]]);
                averages[(day * Speeds.Length) + speed] = level = factors[weekdays[day]] > 0 ? sum / weight : level;
            }
        }

        double SlowSum(double[] values) => values.Aggregate((sum, value) => ((1 - Speeds[0]) * sum) + value);
        restored = SlowSum(demand) / SlowSum(calmed);
    }

    public NoiseScale Noise { get; }

    /// <summary>The number of weekday factors that were free to be fitted. They average 1, which fixes one of them.</summary>
    public int FittedFactors => Math.Max(0, factors.Count(factor => factor != 1) - 1);

    /// <summary>The weights of the averages for a forecast a number of selling days ahead, where 1 is the next.</summary>
    /// <param name="ahead">The days ahead.</param>
    /// <param name="nearer">
    /// The blend for a day less. The last few days cannot matter more to a later day, so no quicker one is taken.
    /// </param>
    public double[] BlendFor(int ahead, double[]? nearer = null)
    {
        (double[] products, double days) = ErrorProducts(ahead);

        // Sold-out days count for less twice over: they show less of the demand, and what is filled in for them echoes the forecast.
        (double evidence, double least) = (seenShare * seenShare * days, Rounding * Rounding * Noise.Average);
        double[] scores = [.. Blends.Select(blend => -evidence / 2 * Math.Log(Math.Max(least, Blend.SquaredError(blend, products))))];

        // Before any evidence, a level that never moves is as likely as all the other blends together.
        scores[0] += Math.Log(Blends.Length);
        double[] best = Blend.Average(Blends, scores);
        return nearer is not null && SpeedOf(nearer) < SpeedOf(best) ? nearer : best;
    }

    /// <summary>Whether the level has lately jumped, which averages are slow to believe after a long quiet time.</summary>
    public LevelStep RecentStep()
    {
        double[] blend = BlendFor(ahead: 1);
        IEnumerable<int> judged = Enumerable.Range(0, calmed.Length).Skip(FirstJudged);
        return LevelStep.Find(
            [
                .. judged.Select(day => new LevelStep.Day(
                    restored * calmed[day],
                    Mean(blend, day - 1, weekdays[day]),
                    factors[weekdays[day]]
                )),
            ],
            Noise,
            seenShare
        );
    }

    public double FactorOf(int weekday) => factors[weekday];

    private static double SpeedOf(double[] blend) => blend.Zip(Speeds, (share, speed) => share * speed).Sum();

    /// <summary>The mean demand of a weekday, as a blend saw it at the end of a day.</summary>
    public double Mean(double[] blend, int seenOn, int weekday)
    {
        double level = 0;
        for (int speed = 0; speed < blend.Length; speed++)
        {
            level += blend[speed] * averages[(seenOn * Speeds.Length) + speed];
        }

        return restored * level * factors[weekday];
    }

    /// <summary>
    /// The weighted sums of products of the averages' errors, which give any blend's squared error, and the total weight.
    /// </summary>
    private (double[] Products, double Days) ErrorProducts(int ahead)
    {
        (double[] products, double days, double weight) = (new double[Speeds.Length * (Speeds.Length + 1) / 2], 0, 1);
        Span<double> errors = stackalloc double[Speeds.Length];
        for (int day = calmed.Length - 1; day - ahead + 1 >= FirstJudged; day--, weight *= Memory)
        {
            ReadOnlySpan<double> levels = averages.AsSpan((day - ahead) * Speeds.Length, Speeds.Length);
            double factor = factors[weekdays[day]],
                scaled = weight / Noise.At(factor * levels[Speeds.Length / 2]);
            for (int one = 0, next = 0; one < errors.Length; one++)
            {
                errors[one] = calmed[day] - (factor * levels[one]);
                for (int other = 0; other <= one; other++)
                {
                    products[next++] += scaled * errors[one] * errors[other];
                }
            }

            days += weight * Math.Min(1, factor);
        }

        return (products, days);
    }

    /// <summary>Demand with its single high and low days drawn in. A second such day in a row is a new level, and stands.</summary>
    private double[] Calmed(double[] demand)
    {
        double[] calm = [.. demand];
        double usualSale = demand.Sum() / demand.Count(value => value > 0);
        bool isSlowMover = usualSale > Reach * Noise.Average;
        (double sum, double weight, double squares, double count, double before) = (0, 0, 0, 0, 0);
        for (int day = 0; day < demand.Length && !isSlowMover; day++)
        {
            double factor = factors[weekdays[day]],
                mean = weight > 0 ? factor * sum / weight : demand[day];
            if (day >= FirstJudged && count > 0)
            {
                double reach = Reach * Math.Sqrt(squares / count * Noise.At(mean));
                calm[day] = Math.Clamp(demand[day], Math.Min(mean - reach, factor * before), Math.Max(mean + reach, factor * before));
            }

            (squares, count) = (
                (ReachVarianceMemory * squares) + (factor * Noise.Squared(calm[day], mean)),
                (ReachVarianceMemory * count) + factor
            );
            (sum, weight) = ((ReachLevelMemory * sum) + calm[day], (ReachLevelMemory * weight) + factor);
            before = factor > 0 ? demand[day] / factor : before;
        }

        return calm;
    }
}
