using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>A rule, with the trial on fresh demand that confirmed it and the bench on which it was tuned.</summary>
internal sealed record FoundRule(IOrderRule Rule, Trial Trial, Bench Bench)
{
    public Simulation Figures => new(Rule, new Batches(Bench.Terms.Shelf, Trial.Batches));
}

/// <summary>Which families of rules are tuned for a shelf, with how much work, and which of them is taken.</summary>
internal static class RuleSearch
{
    /// <summary>The nanoseconds of a desktop processor that go to tuning the recommended rule of an everyday item.</summary>
    private const double EverydayEffort = 3e6;

    /// <summary>Other items take longer to settle or have more days to tune, and get this many times as much.</summary>
    private const double OtherEffort = 6;

    /// <summary>Under a forecast, twice this much work gains about 0.01% of the value of demand.</summary>
    private const double BriskEffort = 1.5e6;

    /// <summary>The order-up-to rule is a yardstick, so it is tuned with more care than there is time for every morning.</summary>
    private const double UpToEffort = 3e7;

    /// <summary>Demand whose standard deviation is this many times its mean comes on about one day in ten.</summary>
    private const double SlowMoverSpread = 3;

    private const int EverydayLife = 8;
    private const int EverydayLeadTime = 2;
    private const int EverydayPattern = 7;

    /// <summary>
    /// The order-up-to rule takes the place of the projected one if it wins by this many standard errors and this share of demand's value.
    /// </summary>
    private const double ClearWin = 2;
    private const double LeastWin = 1e-4;

    public static FoundRule Recommended(LaneTerms lanes, Action<double>? report, CancellationToken cancellationToken)
    {
        var tuner = new Tuner(lanes, new ProjectedFamily(lanes, new Settings([])), EffortFor(lanes), cancellationToken) { Report = report };
        Trial trial = tuner.Tune();
        var projected = new FoundRule(new RecommendedRule(lanes, trial.Settings), trial, tuner.Bench);
        bool hasTimeForBoth = lanes.IsKnown || !IsEveryday(lanes);
        return hasTimeForBoth ? Better(projected, lanes, cancellationToken) : projected;
    }

    /// <summary>The projected rule alone, with bounded work for its long-run figures too.</summary>
    public static FoundRule Brisk(LaneTerms lanes, CancellationToken cancellationToken)
    {
        var tuner = new Tuner(lanes, new ProjectedFamily(lanes, new Settings([])), BriskEffort, cancellationToken)
        {
            MostFinalWork = BriskEffort / 3,
        };
        Trial trial = tuner.Tune();
        return new FoundRule(new RecommendedRule(lanes, trial.Settings), trial, tuner.Bench);
    }

    public static FoundRule UpTo(LaneTerms lanes, CancellationToken cancellationToken)
    {
        var family = new UpToFamily(lanes);
        var tuner = new Tuner(lanes, family, lanes.IsKnown ? EffortFor(lanes) : UpToEffort, cancellationToken);
        Trial trial = tuner.Tune();
        return new FoundRule(family.RuleFor(trial.Settings), trial, tuner.Bench);
    }

    /// <summary>The projected rule, unless the tuned order-up-to rule clearly beats it on the same demand.</summary>
    private static FoundRule Better(FoundRule projected, LaneTerms lanes, CancellationToken cancellationToken)
    {
        FoundRule upTo;
        try
        {
            upTo = UpTo(lanes, cancellationToken);
        }
        catch (NoRuleException)
        {
            return projected;
        }

        Tally[] batches = projected.Trial.Batches;
        DemandSample sample = projected.Bench.Sample(2.0 * Tally.Sum(batches).Periods / LaneMemory.Paths, batches.Length);
        FoundRule Rerun(FoundRule choice) => choice with { Trial = choice.Bench.Run(choice.Trial.Settings, sample) };
        bool Beats(FoundRule one, FoundRule other)
        {
            var comparison = new RuleComparison(one.Figures, other.Figures);
            return comparison.Saving > (lanes.IsKnown ? 0 : ClearWin * (comparison.StandardError ?? 0)) + (LeastWin * lanes.ValueOfDemand);
        }

        FoundRule rival = Rerun(upTo);
        if (!Beats(rival, Rerun(projected)))
        {
            return projected;
        }

        // The same levels in the projected rule usually do as well, and then an unusual stock is still judged by its ages.
        Settings settings = new UpToFamily(lanes).AsProjected(upTo.Trial.Settings, new Moments(lanes));
        FoundRule twin = Rerun(
            new FoundRule(new RecommendedRule(lanes, settings), upTo.Trial with { Settings = settings }, projected.Bench)
        );
        bool fillsAsWell = lanes.Shelf.MinFillRate is null || twin.Trial.FillRate >= rival.Trial.FillRate - FillTarget.Rounding;
        return fillsAsWell && !Beats(rival, twin) ? twin : upTo with { Rule = new WatchfulUpTo(upTo.Rule, projected.Rule) };
    }

    private static bool IsEveryday(LaneTerms lanes) =>
        lanes.Shelf.ShelfLife <= EverydayLife && lanes.LeadTime <= EverydayLeadTime && lanes.Days.Length <= EverydayPattern;

    private static double EffortFor(LaneTerms lanes)
    {
        // Under known demand the two families share the time of one, and a slow mover leaves some for the long run that its figures need.
        bool isSlowMover = lanes.Spread > SlowMoverSpread * lanes.MeanDemand;
        if (IsEveryday(lanes))
        {
            return lanes.IsKnown || isSlowMover ? EverydayEffort / 2 : EverydayEffort;
        }

        return lanes.IsKnown ? EverydayEffort : OtherEffort * EverydayEffort;
    }
}
