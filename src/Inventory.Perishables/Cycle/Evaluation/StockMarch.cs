using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>Follows the stock equation with error control, stopping at breakpoints and wherever the stock turns or changes band.</summary>
internal sealed class StockMarch(Rates rates)
{
    /// <summary>A run has forgotten its start once its outflow for each unit of stock, times its length, passes this.</summary>
    private const double Forgetting = 8;

    /// <summary>The tries after which a production run goes over to the stiff stepper.</summary>
    private const int StiffAfter = 160;

    /// <summary>A run is settled when its stock is below this share of all that it has made.</summary>
    private const double SettledShare = 0.05;

    /// <summary>A stock whose logarithm passes this is lost to overflow.</summary>
    private const double Overflowing = 620;

    /// <summary>A net rate below this share of the supply may be the error of the stock, and so shows no turn.</summary>
    private const double Level = 1e-8;

    /// <summary>Within this share of the time after its origin, the age of a decay curve has too few digits to give its rate.</summary>
    private const double JustBegun = 1e-6;

    /// <summary>The times in a step at which a turn is looked for, since a panel can span a whole rise and fall.</summary>
    private const int Looks = 4;

    /// <summary>Each breakpoint cuts a step short, and may take a few more to get going again.</summary>
    private const int StepsPerBreakpoint = 8;

    private readonly IStepper usual = rates.Model switch
    {
        { StockResponse: StockResponse.General } => new CollocationStepper(rates),
        { IsClosedForm: true } => new SteadyStepper(rates),
        _ => new GaussStepper(rates),
    };

    private RunStepper? run;
    private StiffStepper? stiff;
    private RungeKuttaStepper? rungeKutta;

    /// <summary>The earliest time at which a march has run out of steps, as opposed to overflowing.</summary>
    public double GaveUpAt { get; set; } = double.PositiveInfinity;

    /// <summary>Whether nothing is asked of an empty shelf between two times.</summary>
    public bool HasNoDemand(double from, double to)
    {
        for (double end; from != to; from = end)
        {
            end = Breaks.Next(rates.Model.DemandBreakpoints, from, to);
            foreach (double point in GaussPanel.Points)
            {
                double time = from + ((end - from) * point);
                if (
                    rates.Demand(time, 0, 0) > Rates.Underflowed
                    || (rates.Model.StockResponse == StockResponse.General && rates.VanishingPower(time) < 1)
                )
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>The start of a march back from a stock-out time, with the model's leftover.</summary>
    public Cursor StockoutAt(double time, double span) =>
        new(
            Flow.EmptyAt(time) with
            {
                Stock = rates.Model.Leftover,
            },
            new Regime(0, Breaks.CountUpTo(rates.Model.Levels, rates.Model.Leftover), span)
        );

    /// <summary>Marches back from a stock-out, with no supply. It stops early once the stock is above a ceiling.</summary>
    public Flow Drain(double stockoutTime, double backTo, double ceiling = double.PositiveInfinity)
    {
        // Demand that must survive this much decay needs a stock that overflows, and it would take long to find that out by marching.
        double decay = rates.Model.DecayIntegral(stockoutTime) - rates.Model.DecayIntegral(backTo),
            onShelf = rates.Model.StockResponse == StockResponse.General ? 1 : 0;
        if (
            decay > Overflowing
            && decay + Math.Log(rates.Demand(GaussPanel.Inside(stockoutTime, 0), onShelf, band: 0) * stockoutTime) > Overflowing
        )
        {
            return Flow.EmptyAt(backTo) with { Stock = double.PositiveInfinity };
        }

        Cursor cursor = StockoutAt(stockoutTime, stockoutTime - backTo);
        while (cursor.CanMoveTo(backTo) && cursor.Flow.Stock <= ceiling)
        {
            Step(ref cursor, backTo);
        }

        return cursor.Flow;
    }

    /// <summary>One step, over which the stock moves one way and stays in one band.</summary>
    /// <param name="cursor">The march.</param>
    /// <param name="target">Where to stop at the latest.</param>
    /// <param name="retraces">Whether an earlier step covered this stretch, so that the stock is known not to turn in it.</param>
    public void Step(ref Cursor cursor, double target, bool retraces = false)
    {
        bool producing = cursor.Regime.Supply > 0;
        if (!producing && rates.Model.Levels.Length == 0)
        {
            Glide(ref cursor, target);
            return;
        }

        if (producing && LevelHold.TryStep(rates, ref cursor, target))
        {
            GiveUpIfSpent(ref cursor, target);
            return;
        }

        Cursor start = cursor;
        Glide(ref cursor, target);
        if (producing && !retraces && !rates.Model.IsClosedForm && !cursor.IsLost)
        {
            StopAtTurn(start, ref cursor);
        }

        StopAtBandEdge(start, ref cursor);
        cursor.Peak = Math.Max(cursor.Peak, cursor.Flow.Stock);
    }

    /// <summary>One accepted step of the stepper, with no regard to bands.</summary>
    private void Glide(ref Cursor cursor, double target)
    {
        double from = cursor.Flow.Time,
            stop = Breaks.Next(rates.Model.Breakpoints, from, target);
        for (int rejected = 0; !GiveUpIfSpent(ref cursor, target); rejected++)
        {
            rates.Model.Budget.Spend();
            cursor.IsStiff |= cursor.Regime.Supply > 0 && cursor.Tries > StiffAfter && !rates.Model.IsClosedForm && IsSettled(cursor);
            IStepper stepper = StepperFor(cursor, stop);
            double to = StepSize.End(from, stop, cursor.StepLength),
                length = Math.Abs(to - from);

            // With no supply and no demand an empty shelf stays empty, however steep a decay the stepper would try to follow.
            Flow result = cursor.Flow with { Time = to };
            bool idle = !rates.Model.IsClosedForm && result is { Stock: 0, Root: 0 } && cursor.Regime.Supply == 0 && HasNoDemand(from, to);
            double error = idle ? 0 : stepper.Step(cursor.Flow, to, cursor.Regime, out result);
            if (
                !result.IsFinite
                && StepSize.IsShortest(from, to)
                && cursor is { Regime.Supply: > 0, IsStiff: false }
                && usual is CollocationStepper
            )
            {
                // On a line that is all but full, a trace of stock can settle faster than any step.
                (cursor.IsStiff, cursor.StepLength) = (true, double.PositiveInfinity);
                continue;
            }

            if (error <= 1 || StepSize.IsShortest(from, to))
            {
                // A step cut short by a breakpoint says little about the next, so the longer guess stands.
                double next = StepSize.After(length, error <= 1 ? error : 0, stepper.Order);
                (cursor.Flow, cursor.StepLength) = (result, Math.Max(to == stop ? cursor.StepLength : Tolerance.Flat * Math.Abs(to), next));
                if (cursor.IsLost && double.IsNaN(rates.Model.DecayIntegral(Math.Max(from, to))))
                {
                    GaveUpAt = Math.Min(GaveUpAt, Math.Max(from, to));
                }

                return;
            }

            // A second failure means a singular point, where the error falls far more slowly than the method's order.
            cursor.StepLength = StepSize.After(length, error, rejected > 0 ? StepSize.SingularOrder : stepper.Order);
        }
    }

    private IStepper StepperFor(in Cursor cursor, double stop)
    {
        if (cursor.IsStiff)
        {
            return stiff ??= new StiffStepper(rates);
        }

        double time = GaussPanel.Inside(cursor.Flow.Time, stop);
        if (cursor.Regime.Supply > 0)
        {
            bool isImplicit = usual switch
            {
                CollocationStepper => cursor.Flow.Stock > 0,
                GaussStepper => (rates.Model.Decay(time) + rates.DemandLine(time, cursor.Regime.Band).Effect) * time > Forgetting,
                _ => false,
            };
            return isImplicit && !IsAtDecayOrigin(cursor.Flow.Time) ? run ??= new RunStepper(rates) : usual;
        }

        // Picard's iteration does not settle where the demand and the stock vanish together.
        bool vanishes = usual is CollocationStepper && cursor.Regime.Band == 0 && rates.VanishingPower(time) < 1;
        return vanishes ? rungeKutta ??= new RungeKuttaStepper(rates) : usual;
    }

    /// <summary>Whether a decay curve has only just begun. An infinite rate there turns the stock, and so ends a step, at once.</summary>
    private bool IsAtDecayOrigin(double time) =>
        rates.Model.IsDecayOrigin(time) || Breaks.Next(rates.Model.DecayBreakpoints, time, 0) > time * (1 - JustBegun);

    /// <summary>Whether the stock holds only a small part of all that has been made.</summary>
    private static bool IsSettled(in Cursor cursor) => cursor.Flow.Stock < SettledShare * cursor.Regime.Supply * cursor.Flow.Time;

    private bool GiveUpIfSpent(ref Cursor cursor, double target)
    {
        if (++cursor.Tries <= StepSize.MostSteps + (StepsPerBreakpoint * rates.Model.Breakpoints.Length))
        {
            return false;
        }

        GaveUpAt = Math.Min(GaveUpAt, Math.Max(cursor.Flow.Time, target));
        cursor.Flow = cursor.Flow with { Stock = double.NaN };
        return true;
    }

    private Cursor GlideTo(Cursor cursor, double target)
    {
        while (cursor.CanMoveTo(target))
        {
            Glide(ref cursor, target);
        }

        return cursor;
    }

    /// <summary>Cuts a production step back to where the stock first turns, so that no peak or dip hides inside it.</summary>
    private void StopAtTurn(in Cursor start, ref Cursor cursor)
    {
        int looks = cursor.Flow.IsMonotone || cursor.IsStiff ? 1 : Looks;
        double from = start.Flow.Time,
            to = cursor.Flow.Time;
        (double time, double rate) = (from, NetShare(start, GaussPanel.Inside(from, to)));
        for (int look = 1; look <= looks; look++)
        {
            double next = look == looks ? GaussPanel.Inside(to, from) : from + ((to - from) * look / looks);
            double nextRate = NetShare(look == looks ? cursor : GlideTo(start, next), next);
            if (rate * nextRate < 0 && Math.Min(Math.Abs(rate), Math.Abs(nextRate)) > Level)
            {
                double turn = Roots.Find(
                    (March: this, Start: start),
                    static (s, t) => s.March.NetShare(s.March.GlideTo(s.Start, t), t),
                    time,
                    rate,
                    next,
                    nextRate,
                    Level / 10
                );
                cursor = GlideTo(start, turn) with { StepLength = cursor.StepLength, Tries = cursor.Tries };
                return;
            }

            (time, rate) = Math.Abs(nextRate) > Level ? (next, nextRate) : (time, rate);
        }
    }

    private double NetShare(in Cursor at, double time) =>
        at.IsLost ? 0 : rates.NetRate(time, at.Flow.Stock, at.Regime.Supply, at.Regime.Band) / at.Regime.Supply;

    /// <summary>Cuts a step back to where the stock left its band, if it did.</summary>
    private void StopAtBandEdge(in Cursor start, ref Cursor cursor)
    {
        int band = start.Regime.Band,
            move = cursor.Flow.Stock < rates.Model.Floor(band) && start.Regime.Supply > 0 ? -1 : 1;

        // A stock can creep along just above 0, so a run is dry only once it is measurably below.
        double floor = band > 0 ? rates.Model.Floor(band) : -Tolerance.Tie * start.Peak,
            edge = move > 0 ? rates.Model.Ceiling(band) : floor;
        double beyond = cursor.IsLost ? double.PositiveInfinity : move * (cursor.Flow.Stock - edge);
        if (!(beyond > 0) || double.IsInfinity(edge) || (cursor.IsLost && !rates.Model.IsClosedForm))
        {
            return;
        }

        // A step from the edge that is too short to move the stock can end beyond it by rounding, and cutting it back would undo it.
        if (start.Flow.Stock == edge && beyond <= Tolerance.Flat * edge)
        {
            cursor.Flow = cursor.Flow with { Stock = edge };
            return;
        }

        double time = Roots.Find(
            (March: this, Start: start, Edge: edge, Move: move),
            static (s, t) =>
                s.March.GlideTo(s.Start, t).Flow is { IsFinite: true } flow ? s.Move * (flow.Stock - s.Edge) : double.PositiveInfinity,
            start.Flow.Time,
            move * (start.Flow.Stock - edge),
            cursor.Flow.Time,
            beyond,
            Tolerance.Flat * Math.Max(edge, start.Peak)
        );
        cursor = GlideTo(start, time) with { StepLength = cursor.StepLength, Tries = cursor.Tries, RanDry = band + move < 0 };
        cursor.Flow = cursor.IsLost ? cursor.Flow : cursor.Flow with { Stock = Math.Max(0, edge) };
        cursor.Regime = start.Regime with { Band = Math.Max(0, band + move) };
    }
}
