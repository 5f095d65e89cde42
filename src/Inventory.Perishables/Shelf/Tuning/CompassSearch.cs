namespace Inventory.Perishables.Shelves;

/// <summary>
/// Improves settings one move at a time, on one sample of demand so that differences are not noise. It needs no slopes, which packs and
/// order costs would not give.
/// </summary>
/// <param name="bench">Where settings are tried.</param>
/// <param name="sample">The demand.</param>
/// <param name="merit">What is maximised.</param>
internal sealed class CompassSearch(Bench bench, DemandSample sample, Func<Trial, double> merit)
{
    /// <summary>A run of doubling steps reaches 4,096 times the first.</summary>
    private const int MostDoublings = 12;

    /// <summary>A step that changes nothing grows by this factor, until it is this many times the first.</summary>
    private const float Widening = 2.5f;
    private const float WidestStep = 2;

    /// <summary>The top of a parabola is worth a trial if it lies this far from the centre, as a share of the step.</summary>
    private const double WorthwhileShift = 0.15;

    /// <summary>A gain below this share of the value of demand is rounding, in single precision.</summary>
    private const double Rounding = 3e-6;

    /// <summary>
    /// Known demand gives a landscape of cliffs and shelves, so a search at rest starts again with steps this many times as long.
    /// </summary>
    private static readonly float[] Restarts = [3.1f, 9.3f, 1.7f, 23, 5.3f];

    /// <summary>
    /// Unusual weights must earn this share of the worth of a day's spread. Otherwise chance would set those that a sample hardly uses, and
    /// an unusual stock would get a poor order.
    /// </summary>
    private const double Scepticism = 3e-4;

    private readonly double oddnessCost = Scepticism * bench.Terms.UnitWorth * bench.Terms.Spread;
    private readonly double leastGain = Rounding * bench.Terms.ValueOfDemand;

    /// <summary>A move rests once its step is this share of its first. Under noise a finer one would gain nothing real.</summary>
    private readonly float resolution = bench.Terms.IsKnown ? 1f / 64 : 1f / 16;

    /// <summary>Goes round the moves until all rest, or the bench has done an amount of work.</summary>
    /// <param name="start">The settings to improve.</param>
    /// <param name="moves">The moves, whose steps change.</param>
    /// <param name="firstStep">The share of its own first step with which each move starts.</param>
    /// <param name="deadline">The work at which to stop.</param>
    /// <param name="afterRound">Told the best trial after each round.</param>
    public Trial Improve(Settings start, Move[] moves, float firstStep, double deadline, Action<Trial> afterRound)
    {
        Trial best = bench.Run(start, sample);
        foreach (float stretch in bench.Terms.IsKnown ? Restarts.Prepend(1) : [1])
        {
            Array.ForEach(moves, move => move.Step = stretch * firstStep * move.FirstStep);
            for (bool isMoving = true; isMoving && bench.Work < deadline;)
            {
                isMoving = false;
                foreach (Move move in moves.TakeWhile(_ => bench.Work < deadline).Where(move => !IsResting(move)))
                {
                    Trial next = Along(move, best);
                    isMoving |= !move.IsSwitch || !ReferenceEquals(next, best);
                    best = next;
                }

                afterRound(best);
            }
        }

        return best;
    }

    /// <summary>One visit to a move: the best trial that it finds, which may be the one given.</summary>
    public Trial Along(Move move, Trial centre)
    {
        if (move.IsSwitch)
        {
            Trial switched = Try(move, centre, 0);
            return IsBetter(switched, centre) ? switched : centre;
        }

        (Trial ahead, float forward) = Probe(move, centre, move.Step);
        if (IsBetter(ahead, centre))
        {
            return Pursue(move, ahead, forward);
        }

        (Trial behind, float backward) = Probe(move, centre, -move.Step);
        if (IsBetter(behind, centre))
        {
            return Pursue(move, behind, backward);
        }

        // A step that had to grow before it changed anything has nothing finer to find.
        if (forward != move.Step && backward != -move.Step)
        {
            move.Step = 0;
            return centre;
        }

        (double fallAhead, double fallBehind) = (Merit(centre) - Merit(ahead), Merit(centre) - Merit(behind));
        double shift = forward == -backward ? (fallBehind - fallAhead) / (2 * (fallBehind + fallAhead)) : 0;
        move.Step = shift < 0 ? -move.Step / 2 : move.Step / 2;
        Trial top = Math.Abs(shift) is > WorthwhileShift and <= 1 ? Try(move, centre, (float)shift * forward) : centre;
        return IsBetter(top, centre) ? top : centre;
    }

    /// <summary>Takes a step, and a longer one where packs or whole units make the first change nothing.</summary>
    private (Trial Trial, float Step) Probe(Move move, Trial centre, float step)
    {
        Trial trial = Try(move, centre, step);
        while (Math.Abs(Merit(trial) - Merit(centre)) <= leastGain && Math.Abs(step) < WidestStep * Math.Abs(move.FirstStep))
        {
            step *= Widening;
            trial = Try(move, centre, step);
        }

        return (trial, step);
    }

    private Trial Pursue(Move move, Trial best, float step)
    {
        for (int i = 0; i < MostDoublings; i++)
        {
            Trial further = Try(move, best, step);
            if (!IsBetter(further, best))
            {
                break;
            }

            (best, step) = (further, 2 * step);
        }

        move.Step = step / 2;
        return best;
    }

    private Trial Try(Move move, Trial from, float step)
    {
        Settings settings = move.Apply(from.Settings, step);
        return settings.IsSameAs(from.Settings) ? from : bench.Run(settings, sample);
    }

    private double Merit(Trial trial) => merit(trial) - (oddnessCost * trial.Settings.Oddness);

    private bool IsResting(Move move) => !move.IsSwitch && Math.Abs(move.Step) <= resolution * Math.Abs(move.FirstStep);

    private bool IsBetter(Trial trial, Trial other) => Merit(trial) > Merit(other) + leastGain;
}
