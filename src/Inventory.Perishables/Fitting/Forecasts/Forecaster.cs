using Inventory.Perishables.Shelves;
using static Inventory.Perishables.Fitting.SellingDays;

namespace Inventory.Perishables.Fitting;

/// <summary>
/// From a history to a law for each day of the coming week: a level times a weekday factor, with the spread of past errors.
/// </summary>
internal static class Forecaster
{
    /// <summary>Two of each weekday are the least that can show a weekly pattern.</summary>
    private const int FewDays = 2 * Week;

    /// <summary>The weight of a day's error against the next day's, in the spread.</summary>
    private const double Memory = 0.975;

    /// <summary>The usual spread counts as this many errors at first, and as none once there are four weeks of real ones.</summary>
    private const double UsualErrors = 3;

    /// <summary>An error counts for at most this many standard deviations, so that one does not widen the ranges for months.</summary>
    private const double LargestError = 4;

    /// <summary>A mean below this share of the average is what is left of a weekday or a level that has no sales.</summary>
    private const double Negligible = 1e-4;

    /// <summary>Counts whose variance is below this share of their mean are too steady for any Poisson or negative binomial law.</summary>
    private const double Steady = 0.5;

    /// <summary>Warnings look at this many recent days, and speak up if this share of them sold out.</summary>
    private const int RecentDays = 4 * Week;
    private const double MostlySoldOut = 0.75;

    /// <summary>A wait for a sale is worth a warning if it has less than this chance, or spans all the recent days.</summary>
    private const double Unusual = 0.02;

    private const string IfOutOfStock = "If it was only out of stock, mark those days as sold out.";

    public static Forecast Of(ReadOnlySpan<SalesDay> history)
    {
        var days = new SellingDays(history);
        if (days.Count == 0)
        {
            return None(days, new FitWarning(FitWarningKind.LittleData, "There are no sales to go by, so the forecast is 0."));
        }

        if (days.HasStopped)
        {
            string message = $"It has stopped selling: there was no sale in the last {days.IdleDays} days, so the forecast is 0.";
            return None(
                days,
                new FitWarning(FitWarningKind.StoppedSelling, days.IdleDays < RecentDays ? $"{message} {IfOutOfStock}" : message)
            );
        }

        double[] sales = FreakDays.Lowered(days);
        return new Forecast(Laws(days, new HiddenDemand(days, sales)))
        {
            DaysUsed = days.Count,
            IsWhole = days.IsWhole,
            LeastSale = LeastSale(sales),
            Warnings = [.. Doubts(days, sales)],
        };
    }

    private static double LeastSale(double[] sales)
    {
        double[] recent = [.. sales.TakeLast(RecentDays)];
        return recent.Contains(0) ? recent.Where(sale => sale > 0).DefaultIfEmpty(double.PositiveInfinity).Min() : 0;
    }

    private static Forecast None(SellingDays days, FitWarning why) =>
        new(new MomentDemand(DemandFamily.Known, new double[Week], 0))
        {
            DaysUsed = days.Count,
            IsWhole = days.IsWhole,
            Warnings = [why],
        };

    private static MomentDemand Laws(SellingDays days, HiddenDemand demand)
    {
        var model = new LevelModel(demand, days.Weekdays);
        (LevelStep step, double busiest) = (model.RecentStep(), demand.Means.Max());
        (double[] means, double[] variances, int ahead) = (new double[Week], new double[Week], 0);
        double[]? blend = null;
        foreach (int day in Enumerable.Range(0, Week).Where(day => !days.IsClosedOn[day]))
        {
            blend = model.BlendFor(++ahead, nearer: blend);
            means[day] = Math.Min(ShelfGuard.LargestAmount, step.Applied(model.Mean(blend, days.Count - 1, day), model.FactorOf(day)));
            means[day] = means[day] > Negligible * model.Noise.Average ? means[day] : 0;

            // No demand that stays below its busiest day can vary by more than its mean times that day.
            variances[day] = Math.Min(Dispersion(days, demand, model, blend, ahead) * model.Noise.At(means[day]), means[day] * busiest);
        }

        bool isCount = days.IsWhole && variances.Sum() >= Steady * means.Sum();
        double SpreadOn(int day) => Math.Min(ShelfGuard.LargestAmount, Math.Sqrt(Math.Max(variances[day], isCount ? means[day] : 0)));
        double[] spreads = [.. Enumerable.Range(0, Week).Select(SpreadOn)];
        return new MomentDemand(isCount ? DemandFamily.NegativeBinomial : DemandFamily.Gamma, means, spreads);
    }

    /// <summary>The mean squared error of a blend's past forecasts, on the scale of <see cref="NoiseScale"/>.</summary>
    private static double Dispersion(SellingDays days, HiddenDemand demand, LevelModel model, double[] blend, int ahead)
    {
        double usual = Math.Max(model.Noise.UsualDispersion, days.IsWhole ? 1 : 0);
        double[] squares = new double[Math.Max(0, days.Count - ahead)];
        for (int day = ahead; day < days.Count; day++)
        {
            double mean = model.Mean(blend, day - ahead, days.Weekdays[day]);
            squares[day - ahead] = model.Noise.Squared(demand.Means[day], mean) + (demand.Variances[day] / model.Noise.At(mean));
        }

        double assumed = UsualErrors * Math.Max(0, 1 - ((double)squares.Length / RecentDays));
        double Average(double limit)
        {
            (double sum, double weight) = (assumed * usual, assumed);
            for (int i = 0; i < squares.Length; i++)
            {
                // Days count by their weekday's factor, since one on which the item never sells says nothing of the spread.
                double factor = model.FactorOf(days.Weekdays[i + ahead]);
                (sum, weight) = ((Memory * sum) + (factor * Math.Min(squares[i], limit)), (Memory * weight) + factor);
            }

            return weight > 0 ? sum / weight : usual;
        }

        // The weekday factors were fitted to these same days, which makes past errors smaller than those to come.
        double hindsight = 1 + (2.0 * model.FittedFactors / days.Count);
        return hindsight * Average(LargestError * LargestError * Average(double.PositiveInfinity));
    }

    private static IEnumerable<FitWarning> Doubts(SellingDays days, double[] sales)
    {
        if (days.Count < FewDays)
        {
            yield return new(
                FitWarningKind.LittleData,
                $"It has too little history, only {Words.Count(days.Count, "day")}, so the forecast is rough."
            );
        }

        bool isUnusual = days.IdleChance < (days.IdleDays < Week ? Improbable : Unusual);
        if (isUnusual || (days.IdleChance < 1 && days.IdleDays >= RecentDays))
        {
            string message = $"It may have stopped selling: there was no sale in the last {days.IdleDays} days. {IfOutOfStock}";
            yield return new(FitWarningKind.StoppedSelling, message);
        }

        int[] recent = [.. Enumerable.Range(0, days.Count).TakeLast(RecentDays)];
        int soldOut = recent.Count(day => days.IsSoldOut[day]);
        if (soldOut >= MostlySoldOut * recent.Length)
        {
            yield return new(
                FitWarningKind.OftenSoldOut,
                $"It sold out on {soldOut} of its last {Words.Count(recent.Length, "day")}, so its demand can only be guessed."
            );
        }

        foreach (int day in recent.Where(day => sales[day] < days.Sales[day]))
        {
            yield return new(
                FitWarningKind.FreakDay,
                $"The {Words.Number(days.Sales[day])} sold {Words.Count(days.DaysAgo[day], "day")} ago are taken as a freak, and count as "
                    + $"{Words.Number(sales[day])}."
            );
        }
    }
}
