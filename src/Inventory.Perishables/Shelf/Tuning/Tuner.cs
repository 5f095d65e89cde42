namespace Inventory.Perishables.Shelves;

/// <summary>
/// Tunes a family of rules to a shelf. It starts from the best of a few plans, improves those on a small sample of demand and the winner
/// on a larger one, and takes its figures from a third. The work is counted and not timed, so no machine changes the result.
/// </summary>
internal sealed class Tuner
{
    /// <summary>The shares of the effort that go to ranking the plans, to the rough searches and to the fine one.</summary>
    private const double StartShare = 0.1;
    private const double RoughShare = 0.35;
    private const double FineShare = 0.55;

    /// <summary>A search's sample is as large as lets it try each move this many times.</summary>
    private const double TrialsOfMove = 6;
    private const double FineTrials = 5;

    /// <summary>The rough share is split among this many plans. Any work that their searches leave goes to further ones.</summary>
    private const double PlansSearched = 2;

    /// <summary>Even where periods are slow to run, a search gets this many trials.</summary>
    private const int FewestTrials = 16;

    /// <summary>
    /// The standard error of the long-run profit, as a share of the value of demand: the most that is accepted, and what is sought while
    /// that takes only a small share of the effort. An error of 0.5% is nearly three of the first, and five of the second.
    /// </summary>
    private const double AcceptedError = 0.0018;
    private const double SoughtError = 0.001;
    private const double SpareShare = 0.15;

    private const int FinalBatches = 16;
    private const int FinalPeriods = 1024;

    /// <summary>A switch is tried once and not stepped, so it costs this share of the trials of another move.</summary>
    private const double SwitchWeight = 0.3;

    /// <summary>The trials that find about a plan's best safety stock.</summary>
    private const int TrialsOfPlan = 4;

    /// <summary>Meeting a fill rate may take this share of the fine search again, with this many trials of each move.</summary>
    private const double TargetShare = 0.25;
    private const double TargetTrials = 3;

    /// <summary>The share of the effort for each search for the highest fill rate.</summary>
    private const double FullestShare = 0.125;

    private readonly LaneTerms terms;
    private readonly IRuleFamily family;
    private readonly double effort;
    private readonly StartingPlans plans;
    private readonly FillTarget target;
    private double done = StartShare;

    /// <summary>A tuner.</summary>
    /// <param name="terms">The shelf, which has demand and can order.</param>
    /// <param name="family">The kind of rule.</param>
    /// <param name="effort">The work to spend on the search, in nanoseconds of a desktop processor.</param>
    /// <param name="cancellationToken">Ends the search.</param>
    public Tuner(LaneTerms terms, IRuleFamily family, double effort, CancellationToken cancellationToken)
    {
        (this.terms, this.family, this.effort, Bench) = (terms, family, effort, new Bench(terms, family, cancellationToken));
        plans = new StartingPlans(terms, cancellationToken);
        target = new FillTarget(terms, plans.Reward);
    }

    public Bench Bench { get; }

    /// <summary>The nanoseconds that the long-run figures may take, if they need them.</summary>
    public double MostFinalWork { get; init; } = 3e8;

    /// <summary>Told the share of the search that is done.</summary>
    public Action<double>? Report { get; init; }

    /// <summary>The best settings that were found, on demand to which they were not tuned.</summary>
    /// <exception cref="NoRuleException">The fill rate cannot be reached.</exception>
    public Trial Tune()
    {
        Start start = SearchRoughly(RankPlans());

        double work = effort * (target.Rate > 0 ? FineShare / 2 : FineShare);
        DemandSample sample = Bench.SampleFor(work, FineTrials * Weight(start.Moves));
        Settings settings = Search(start, sample, work, firstStep: 0.5f, target.SoftMerit).Settings;
        return target.Rate > 0 ? MeetTarget(start with { Settings = settings }) : Confirm(fresh => Bench.Run(settings, fresh));
    }

    /// <summary>The number of moves, with a switch as the part of one that it costs.</summary>
    private static double Weight(IEnumerable<Move> moves) => moves.Sum(move => move.IsSwitch ? SwitchWeight : 1);

    /// <summary>The plans, each with about its best safety stock, from the best down.</summary>
    private Start[] RankPlans()
    {
        IReadOnlyList<CoverPlan> all = plans.Distinct();
        Bench.Expect(all.Max(plan => plan.UsualOrder));
        DemandSample sample = Bench.SampleFor(StartShare * effort, trials: TrialsOfPlan * all.Count);
        var search = new CompassSearch(Bench, sample, target.SoftMerit);
        (DayMoves Moves, Trial Trial)[] ranked =
        [
            .. from plan in all
            let moves = new DayMoves(terms, plan)
            let trial = search.Along(moves.Safety, Bench.Run(family.From(plan), sample))
            orderby target.SoftMerit(trial) descending
            select (moves, trial),
        ];
        Bench.Expect(ranked[0].Trial);
        return [.. ranked.Select(start => new Start(start.Trial.Settings, start.Moves, []))];
    }

    private Start SearchRoughly(Start[] starts)
    {
        double work = RoughShare * effort / Math.Min(PlansSearched, starts.Length),
            deadline = Bench.Work + (RoughShare * effort) - (work / 2);
        List<(Start Start, Trial Trial)> searched = [];
        DemandSample? sample = null;
        foreach (Start plain in starts.TakeWhile(_ => sample is null || Bench.Work < deadline))
        {
            Start start = WithMoves(plain, sample ?? Bench.Sample(0));
            sample ??= Bench.SampleFor(work, TrialsOfMove * Weight(start.Moves));
            searched.Add((start, Search(start, sample, work, firstStep: 1, target.SoftMerit)));
        }

        (Start best, Trial trial) = searched.MaxBy(result => target.SoftMerit(result.Trial));
        Bench.Expect(trial);
        return best with { Settings = trial.Settings };
    }

    private Start WithMoves(Start start, DemandSample sample) =>
        start with
        {
            Moves =
            [
                .. start.DayMoves.ForAllDays(),
                .. family.OwnMoves(() => Bench.Run(start.Settings, sample)),
                .. start.DayMoves.ForEachDay(),
            ],
        };

    private Trial Search(Start start, DemandSample sample, double work, float firstStep, Func<Trial, double> merit)
    {
        (double begun, double allowed, double before) = (
            Bench.Work,
            Math.Max(work, FewestTrials * sample.Length * Bench.WorkPerPeriod),
            done
        );
        void AfterRound(Trial best)
        {
            target.Learn(best);
            done = Math.Min(1, before + (work / effort * Math.Min(1, (Bench.Work - begun) / allowed)));
            Report?.Invoke(done);
        }

        return new CompassSearch(Bench, sample, merit).Improve(start.Settings, start.Moves, firstStep, begun + allowed, AfterRound);
    }

    /// <summary>Meets the fill rate, trims what that leaves to spare on single days, and meets it again on fresh demand.</summary>
    private Trial MeetTarget(Start start)
    {
        (Settings settings, Move safety, double work) = (start.Settings, start.DayMoves.Safety, TargetShare * FineShare * effort);
        DemandSample sample = Bench.SampleFor(work, TargetTrials * Weight(start.Moves));
        if (start.Moves.Length > 1 && target.Meet(settings, safety, Bench, sample) is { } met)
        {
            settings = Search(start with { Settings = met.Settings }, sample, work, firstStep: 0.5f, target.HardMerit).Settings;
        }

        Trial? last = null;
        return Confirm(fresh =>
        {
            // On a larger sample there may be no time to search again, and settings that still meet the target will do.
            bool isHurried = last is not null && FewestTrials * fresh.Length * Bench.WorkPerPeriod > effort;
            if (isHurried && Bench.Run(last!.Settings, fresh) is var same && target.IsMet(same))
            {
                return same;
            }

            return last = target.Meet(last?.Settings ?? settings, safety, Bench, fresh) ?? FromFullest(fresh);
        });
    }

    /// <summary>Comes down to the target from the highest fill rate that there is.</summary>
    private Trial FromFullest(DemandSample sample)
    {
        CoverPlan plan = plans.Eager();
        var moves = new DayMoves(terms, plan);
        Settings eager = family.From(plan);
        float flood = 2 * terms.Days.Max(day => day.Demand.Top) * (terms.LeadTime + eager.Days.Max(day => day.Cover));
        Settings flooded = eager.With((day, _) => day with { Level = Math.Max(flood, 4 * day.Level), Trigger = float.PositiveInfinity });

        // Where stock that is about to expire takes up space, steady orders can fill more than the largest ones, so both are searched.
        double Fullness(Trial trial) => terms.ValueOfDemand * Math.Min(trial.FillRate, (1 + target.Rate) / 2);
        Trial fullest = new[] { eager, flooded }
            .Select(settings =>
                Search(
                    new Start(settings, moves, [.. moves.ForAllDays(), .. moves.ForEachDay()]),
                    sample,
                    FullestShare * effort,
                    1,
                    Fullness
                )
            )
            .MaxBy(Fullness)!;
        return fullest.FillRate < target.Rate - FillTarget.Rounding
            ? throw NoRuleException.Unreachable(
                target.Rate,
                fullest.FillRate,
                family is UpToFamily ? " by an order-up-to rule" : string.Empty
            )
            : target.Meet(fullest.Settings, moves.Safety, Bench, sample) ?? fullest;
    }

    /// <summary>Runs on fresh demand, and again on more of it if the profit is still too uncertain.</summary>
    private Trial Confirm(Func<DemandSample, Trial> run)
    {
        Bench.StartEmpty();
        DemandSample sample = Bench.Sample(terms.IsKnown && target.Rate == 0 ? 0 : FinalPeriods, FinalBatches);
        (double before, Trial trial) = (Bench.Work, run(sample));
        double error = terms.IsKnown ? 0 : new Batches(terms.Shelf, trial.Batches).ProfitError ?? 0,
            work = Bench.Work - before;
        double GrowthFor(double wanted, double mostWork) => Math.Min(Math.Pow(error / (wanted * terms.ValueOfDemand), 2), mostWork / work);

        double growth = Math.Max(GrowthFor(AcceptedError, MostFinalWork), GrowthFor(SoughtError, SpareShare * effort));
        return growth > 1 ? run(Bench.Sample(growth * sample.Length, 2 * FinalBatches)) : trial;
    }

    /// <summary>Settings, and the moves by which to improve them.</summary>
    private sealed record Start(Settings Settings, DayMoves DayMoves, Move[] Moves);
}
