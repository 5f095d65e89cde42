using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearRegression;

namespace Inventory.Perishables.Fitting;

/// <summary>Least squares of sales on price, each on the scale that makes the curve a straight line.</summary>
internal static class DemandFitter
{
    private const int FewRecords = 10;
    private const double WeakRSquared = 0.3;

    public static DemandFit Fit(SalesRecord[] records, DemandCurve curve)
    {
        Check(records, curve);
        double[] x = [.. records.Select(record => curve == DemandCurve.Isoelastic ? Math.Log(record.Price) : record.Price)];
        double[] y = [.. records.Select(record => curve == DemandCurve.Linear ? record.Sales : Math.Log(record.Sales))];
        (double intercept, double slope) = y.All(value => value == y[0]) ? (y[0], 0) : SimpleRegression.Fit(x, y);
        (double meanX, double meanY, int count) = (x.Average(), y.Average(), records.Length);
        double spread = x.Sum(value => (value - meanX) * (value - meanX)),
            variation = y.Sum(value => (value - meanY) * (value - meanY));
        double unexplained = x.Zip(y, (price, sales) => Math.Pow(sales - intercept - (slope * price), 2)).Sum(),
            variance = unexplained / (count - 2);
        double slopeError = Math.Sqrt(variance / spread),
            interceptError = Math.Sqrt(variance * ((1.0 / count) + (meanX * meanX / spread)));
        double scale = curve == DemandCurve.Linear ? intercept : Math.Exp(intercept),
            response = 0 - slope;

        // A line through logarithms gives the median. Duan's smearing factor, the mean ratio of the sales to it, gives the mean.
        double meanOverMedian =
            curve == DemandCurve.Linear ? 1 : x.Zip(y, (price, sales) => Math.Exp(sales - intercept - (slope * price))).Average();
        if (!double.IsFinite((scale * meanOverMedian) + response + slopeError) || (scale == 0 && curve != DemandCurve.Linear))
        {
            throw new ArgumentException(
                "records must span a wider range of prices: over so narrow a one the fitted curve overflows.",
                nameof(records)
            );
        }

        double toElasticity = curve switch
        {
            DemandCurve.Linear => meanX / meanY,
            DemandCurve.Exponential => meanX,
            _ => 1,
        };
        (double lowest, double highest) = (records.Min(record => record.Price), records.Max(record => record.Price));
        double rSquared = slope == 0 ? 0 : Math.Max(0, 1 - (unexplained / variation));
        var responseEstimate = new Estimate(response, slopeError);
        return new DemandFit(
            curve,
            Part(curve, scale * meanOverMedian, response),
            new Estimate(scale, curve == DemandCurve.Linear ? interceptError : scale * interceptError),
            responseEstimate,
            new Estimate(response * toElasticity, slopeError * toElasticity)
        )
        {
            RSquared = rSquared,
            MeanOverMedian = meanOverMedian,
            PriceRange = Bounds.Between(lowest, highest),
            Warnings = [.. Doubts(curve, count, rSquared, responseEstimate, response * toElasticity)],
        };
    }

    private static void Check(SalesRecord[] records, DemandCurve curve)
    {
        int zeroSales = Array.FindIndex(records, record => record.Sales == 0),
            zeroPrice = Array.FindIndex(records, record => record.Price == 0);
        string? fault = records switch
        {
            { Length: < 3 } => $"records must number at least 3, to fit a line and measure its error, but there are {records.Length}.",
            _ when records.All(record => record.Price == records[0].Price) =>
                $"records must have at least two different prices, but all have the price {Words.Exact(records[0].Price)}.",
            _ when records.All(record => record.Sales == 0) => "records must have some sales, but all have 0.",
            _ when curve != DemandCurve.Linear && zeroSales >= 0 => $"records[{zeroSales}] has sales of 0, which have no logarithm. "
                + "Fit the linear curve, add up longer periods, or remove the periods when the item was not on sale.",
            _ when curve == DemandCurve.Isoelastic && zeroPrice >= 0 =>
                $"records[{zeroPrice}] has a price of 0, which has no logarithm. Fit the linear or exponential curve.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new ArgumentException(fault, nameof(records));
        }
    }

    /// <summary>The built-in curves only fall with price, so one that rises is given as it was fitted, as a custom part.</summary>
    private static IDemand Part(DemandCurve curve, double scale, double response) =>
        (curve, Falls: response >= 0) switch
        {
            (DemandCurve.Linear, true) => Demand.LinearInPrice(scale, response),
            (DemandCurve.Linear, false) => Demand.FromPrice(price => Math.Max(0, scale - (response * price))),
            (DemandCurve.Isoelastic, true) => Demand.Isoelastic(scale, response),
            (DemandCurve.Isoelastic, false) => Demand.FromPrice(price => scale * Math.Pow(price, -response)),
            (_, true) => Demand.ExponentialInPrice(scale, response),
            _ => Demand.FromPrice(price => scale * Math.Exp(-response * price)),
        };

    private static IEnumerable<FitWarning> Doubts(DemandCurve curve, int count, double rSquared, Estimate response, double elasticity)
    {
        if (count < FewRecords)
        {
            yield return new(
                FitWarningKind.LittleData,
                $"There are only {count} records. Gather at least {FewRecords}, over a range of prices."
            );
        }

        if (rSquared < WeakRSquared)
        {
            yield return new(
                FitWarningKind.WeakFit,
                $"Price explains only {Words.Percent(rSquared)} of the variation in sales. The fit is too weak to price from."
            );
        }

        if (Math.Abs(response.Value) <= StudentT.InvCDF(0, 1, count - 2, 0.975) * response.StandardError)
        {
            yield return new(FitWarningKind.Uncertain, $"The response to price, {response}, cannot be told from 0 at 95% confidence.");
        }

        if (response.Value < 0)
        {
            yield return new(
                FitWarningKind.RisesWithPrice,
                "Sales rise with the price, so something else, such as the season, drives both. Do not price from this fit."
            );
        }

        if (elasticity <= 1)
        {
            yield return new(
                FitWarningKind.Inelastic,
                curve == DemandCurve.Isoelastic || response.Value <= 0
                    ? $"The elasticity is {Words.Number(elasticity)}. "
                        + "At 1 or less a higher price always earns more, so no best price exists."
                    : $"The elasticity at the mean price is {Words.Number(elasticity)}. "
                        + "At 1 or less a higher price earns more, so the best price may lie beyond those seen."
            );
        }
    }
}
