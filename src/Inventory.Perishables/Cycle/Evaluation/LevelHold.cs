using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>
/// A production run that is pinned at one of the demand's stock breakpoints: the stock would rise just below it and fall just above.
/// It stays on the level, and sells whatever is made and does not spoil.
/// </summary>
internal static class LevelHold
{
    /// <summary>The times at which an escape is looked for, while the time at most doubles.</summary>
    private const int Looks = 16;

    /// <summary>The push, as a share of the supply, that it takes to leave the level. A weaker one could be rounding.</summary>
    private const double Slack = 1e-12;

    /// <summary>Moves the cursor along the level if it is pinned there. If it is free to leave, points it into the right band.</summary>
    public static bool TryStep(Rates rates, ref Cursor cursor, double target)
    {
        (double from, double level, double supply) = (cursor.Flow.Time, cursor.Flow.Stock, cursor.Regime.Supply);
        int below = Array.BinarySearch(rates.Model.Levels, level);
        if (below < 0)
        {
            return false;
        }

        double stop = Math.Min(Breaks.Next(rates.Model.Breakpoints, from, target), 2 * from),
            first = GaussPanel.Inside(from, stop);
        var state = (Rates: rates, Below: below, Supply: supply);
        (double time, double escape) = (first, Escape(state, first));
        if (escape >= -Slack / 2)
        {
            cursor.Regime = cursor.Regime with { Band = rates.NetRate(first, level, supply, below + 1) > 0 ? below + 1 : below };
            return false;
        }

        for (int look = 1; look <= Looks; look++)
        {
            double next = look == Looks ? GaussPanel.Inside(stop, from) : from + ((stop - from) * look / Looks),
                nextEscape = Escape(state, next);
            if (nextEscape > 0)
            {
                // The root finder stops short of a jump, so step just past it.
                stop = Math.Min(
                    stop,
                    Roots.Find(state, Escape, time, escape, next, nextEscape, Slack / 10) * (1 + (3 * Tolerance.Rounding))
                );
                break;
            }

            (time, escape) = (next, nextEscape);
        }

        double holding = Quadrature
            .Add(default, rates, static (r, t) => new Triple(r.Model.Holding(t), 0, 0), from, stop, rates.Model.Budget)
            .A;
        double spoiled = level * (rates.Model.DecayIntegral(stop) - rates.Model.DecayIntegral(from));
        cursor.Flow = cursor.Flow.Then(stop, level, (supply * (stop - from)) - spoiled, level * holding, level * (stop - from)) with
        {
            Timed = cursor.Flow.Timed + Weigh(rates.Model, from, stop, level, supply),
        };
        return true;
    }

    private static Timed Weigh(CompiledModel model, double from, double to, double level, double supply)
    {
        if (model.Weighting is not { } weighting)
        {
            return default;
        }

        // By parts, ∫ w·θ dt needs only ∫θ, which stays finite where θ does not.
        (double last, double start) = (weighting.At(GaussPanel.Inside(to, from)).Sales, model.DecayIntegral(from));
        Triple sums = Quadrature.Add(
            default,
            0,
            (_, time) => new Triple(weighting.At(time).Sales, weighting.At(time).Stock, weighting.Fall(time) * (model.DecayIntegral(time))),
            from,
            to,
            model.Budget
        );
        double spoiled = (last * model.DecayIntegral(to)) - (weighting.At(GaussPanel.Inside(from, to)).Sales * start) + sums.C;
        return new Timed((supply * sums.A) - (level * spoiled), level * sums.B);
    }

    /// <summary>Negative while both sides push the stock back to the level.</summary>
    private static double Escape((Rates Rates, int Below, double Supply) at, double time)
    {
        double level = at.Rates.Model.Levels[at.Below];
        return (
                Math.Max(at.Rates.NetRate(time, level, at.Supply, at.Below + 1), -at.Rates.NetRate(time, level, at.Supply, at.Below))
                / at.Supply
            ) - Slack;
    }
}
