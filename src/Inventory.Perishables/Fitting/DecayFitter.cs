using Inventory.Perishables.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Inventory.Perishables.Fitting;

/// <summary>Maximum likelihood for each decay curve, by profiling: the fresh period outermost, then the shape, then the rate.</summary>
internal static class DecayFitter
{
    private const double LeastShape = 0.05,
        MostShape = 50;
    private const int FewSpoiled = 10;

    /// <summary>A coefficient of e to more than this leaves no room in a double.</summary>
    private const double LargestExponent = 600;

    /// <summary>A fresh period ends at least this share before the first unit spoils, or that unit would be impossible.</summary>
    private const double JustBefore = 1e-9;

    /// <summary>The fresh period is scanned in this many parts.</summary>
    private const int FreshParts = 16;

    /// <summary>Differences are taken over these shares of a parameter, which are clear of rounding and of any corner.</summary>
    private const double Step = 1e-3;
    private const double FreshStep = 1e-2;

    /// <summary>The end of a profile interval is found to this much log-likelihood, which is far finer than an error needs.</summary>
    private const double ProfileTolerance = 1e-3;

    public static DecayFits FitAll(DecayData data)
    {
        List<DecayFit> fits = [];
        Dictionary<DecayCurve, FitWarning> leftOut = [];
        foreach (DecayCurve curve in Enum.GetValues<DecayCurve>())
        {
            (bool hasShape, bool hasFresh, int parameters) = (curve.HasShape(), curve.HasFreshPeriod(), curve.Parameters());
            Hazard? best = parameters == 1 || data.Ages >= parameters ? MostLikely(data, hasShape, hasFresh) : null;
            string? reason = best switch
            {
                null => $"it has {parameters} parameters, and the records show spoilage under way at only {data.Ages} different ages",
                { Shape: <= LeastShape or >= MostShape } => "the records fit no finite shape",
                { FreshFor: 0 } when hasFresh => "the records show no fresh period",
                { Shape: 1 } when hasShape && hasFresh => "the best shape after a fresh period is 1 or less",
                { } hazard when Math.Abs(hazard.Shape * hazard.LogRate) > LargestExponent =>
                    "its coefficient overflows in this unit of time",
                _ => null,
            };
            if (best is { } found && (reason is null || parameters == 1))
            {
                fits.Add(Describe(data, curve, found));
            }
            else
            {
                leftOut[curve] = new FitWarning(FitWarningKind.CurveLeftOut, $"{curve} was not fitted: {reason}.");
            }
        }

        return new DecayFits(fits, leftOut);
    }

    private static Hazard MostLikely(DecayData data, bool hasShape, bool hasFresh)
    {
        if (!hasFresh)
        {
            return MostLikelyAfter(data, hasShape, null);
        }

        // After a fresh period at a constant rate, the first exact lifetime is itself the most likely end of that period.
        double? freshFor =
            data.AgesAreExact && !hasShape
                ? data.FirstSpoiled
                : ArgMax(fresh => data.LogLikelihood(MostLikelyAfter(data, hasShape, fresh)), 0, LatestFresh(data), scale: null);
        return MostLikelyAfter(data, hasShape, freshFor);
    }

    private static double LatestFresh(DecayData data) => data.FirstSpoiled * (1 - JustBefore);

    /// <summary>The best curve for one fresh period, or for none.</summary>
    private static Hazard MostLikelyAfter(DecayData data, bool hasShape, double? freshFor)
    {
        // With a fresh period, a shape below 1 makes the likelihood of exact lifetimes infinite as that period nears the first of them.
        Hazard WithShape(double shape) => new(data.BestLogRate(shape, freshFor ?? 0), shape, freshFor ?? 0);
        return WithShape(
            hasShape ? ArgMax(shape => data.LogLikelihood(WithShape(shape)), freshFor is null ? LeastShape : 1, MostShape, scale: 2) : 1
        );
    }

    private static double ArgMax(Func<double, double> function, double low, double high, double? scale)
    {
        var ladder = new Ladder(stackalloc double[Ladder.Capacity], low, high, lowIsOpen: false);
        if (scale is { } centre)
        {
            ladder.Spread(centre);
        }
        else
        {
            ladder.Divide(low, high, FreshParts);

            // The peak is often just before the first unit spoils, and narrow.
            ladder.Add(0.98 * high);
            ladder.Add(0.997 * high);
        }

        return LineSearch.Maximize(new Likelihood(function), ladder, default, double.NegativeInfinity).X;
    }

    private static DecayFit Describe(DecayData data, DecayCurve curve, Hazard hazard)
    {
        (bool hasShape, bool hasFresh, int parameters) = (curve.HasShape(), curve.HasFreshPeriod(), curve.Parameters());
        bool freshIsFirstLifetime = hasFresh && hazard.FreshFor == data.FirstSpoiled;
        (double rate, double logLikelihood) = (Math.Exp(hazard.LogRate), data.LogLikelihood(hazard));
        double[] errors = StandardErrors(data, hazard, hasShape, hasFresh && !freshIsFirstLifetime);
        if (hasFresh && !data.AgesAreExact)
        {
            errors = [.. errors.Zip(ProfileErrors(data, hazard, hasShape), Math.Max)];
        }

        Estimate[] estimates =
        [
            new(rate, rate * errors[0]),
            new(hazard.Shape, errors[1]),
            new(hazard.FreshFor, freshIsFirstLifetime ? data.FirstSpoiledError(rate) : errors[2]),
        ];
        IDeterioration part = hasShape
            ? Deterioration.Weibull(Math.Exp(hazard.Shape * hazard.LogRate), hazard.Shape)
            : Deterioration.Constant(rate);
        (double gap, bool isPoor) = data.Compare(hazard, parameters);
        return new DecayFit(curve, hasFresh ? part.After(hazard.FreshFor) : part, estimates[0], estimates[1], estimates[2])
        {
            LogLikelihood = logLikelihood,
            Aic = (2 * parameters) - (2 * logLikelihood),
            LargestGap = gap,
            Warnings = [.. Doubts(data, estimates, isPoor ? gap : null)],
        };
    }

    /// <summary>
    /// The errors of the log rate, the shape and the fresh period, from the observed information. A parameter that is held has 0.
    /// </summary>
    private static double[] StandardErrors(DecayData data, Hazard best, bool hasShape, bool hasFresh)
    {
        double[] steps =
        [
            Step / best.Shape,
            hasShape ? Step * best.Shape : 0,
            hasFresh ? FreshStep * Math.Min(best.FreshFor, data.FirstSpoiled - best.FreshFor) : 0,
        ];
        int[] free = [.. Enumerable.Range(0, 3).Where(i => steps[i] > 0)];
        double At(int i, int alongI, int j, int alongJ)
        {
            double Shift(int k) => steps[k] * ((free[i] == k ? alongI : 0) + (free[j] == k ? alongJ : 0));
            return data.LogLikelihood(new Hazard(best.LogRate + Shift(0), best.Shape + Shift(1), best.FreshFor + Shift(2)));
        }

        // In units of the steps, which keeps the matrix well scaled.
        Matrix<double> covariance = Matrix<double>
            .Build.Dense(free.Length, free.Length, (i, j) => (At(i, 1, j, -1) + At(i, -1, j, 1) - At(i, 1, j, 1) - At(i, -1, j, -1)) / 4)
            .Inverse();
        return [.. steps.Select((step, k) => step > 0 ? step * Math.Sqrt(covariance.Diagonal()[Array.IndexOf(free, k)]) : 0)];
    }

    /// <summary>
    /// The same errors, from how far the fresh period can move before the likelihood rules it out at 95%. The likelihood has a kink
    /// at each inspection age, where its curvature alone would claim far too much.
    /// </summary>
    private static double[] ProfileErrors(DecayData data, Hazard best, bool hasShape)
    {
        const double Z = 1.96;
        double floor = data.LogLikelihood(best) - (Z * Z / 2);
        double Shortfall(double freshFor) => floor - data.LogLikelihood(MostLikelyAfter(data, hasShape, freshFor));
        Hazard[] ends =
        [
            .. from bound in (double[])[0, LatestFresh(data)]
            let shortfall = Shortfall(bound)
            select MostLikelyAfter(
                data,
                hasShape,
                shortfall <= 0
                    ? bound
                    : Roots.Find(0, (_, fresh) => Shortfall(fresh), best.FreshFor, -Z * Z / 2, bound, shortfall, ProfileTolerance)
            ),
        ];
        return
        [
            ends.Max(end => Math.Abs(end.LogRate - best.LogRate)) / Z,
            ends.Max(end => Math.Abs(end.Shape - best.Shape)) / Z,
            ends.Max(end => Math.Abs(end.FreshFor - best.FreshFor)) / Z,
        ];
    }

    private static IEnumerable<FitWarning> Doubts(DecayData data, Estimate[] estimates, double? poorGap)
    {
        if (data.Spoiled < FewSpoiled)
        {
            yield return new(
                FitWarningKind.LittleData,
                $"Only {data.Spoiled} of the units spoiled. Gather at least {FewSpoiled} before relying on the curve."
            );
        }

        if (poorGap is { } gap)
        {
            yield return new(
                FitWarningKind.WeakFit,
                FormattableString.Invariant(
                    $"The curve misses the share spoiled by up to {100 * gap:0.#} percentage points, more than chance explains."
                )
            );
        }

        string[] loose =
        [
            .. estimates
                .Zip(["rate", "shape", "fresh period"])
                .Where(pair => !(pair.First.StandardError <= pair.First.Value / 2))
                .Select(pair => pair.Second),
        ];
        if (loose.Length > 0)
        {
            yield return new(
                FitWarningKind.Uncertain,
                $"The records do not pin down the {Words.List(loose)}: the standard error is over half the estimate, or cannot be found."
            );
        }
    }

    private sealed class Likelihood(Func<double, double> function) : ILine
    {
        public Sample Probe(double x, double bar)
        {
            // Where the records are impossible, the search still needs a finite value.
            double value = function(x) is > -Tolerance.Astronomical and var possible ? possible : -Tolerance.Astronomical;
            return Sample.Valueless(Slacks.None) with { Value = value, Size = 1 + Math.Abs(value) };
        }
    }
}
