using System.Runtime.InteropServices;
using Inventory.Perishables.Numerics;
using static Inventory.Perishables.Numerics.GaussPanel;

namespace Inventory.Perishables.Evaluation;

/// <summary>
/// The totals of a delivered lot for every stock-out time, under a demand a + b·I. With E = exp ∫(θ + b), a unit of base demand at time s
/// needs E(s) units at time 0, whenever the stock runs out. So each total is one running integral over s, which is found once, panel by
/// panel, and then only interpolated. The table never looks beyond the latest time that was asked for.
/// </summary>
/// <param name="rates">The demand.</param>
/// <param name="isPerUnit">Whether a is taken as 1.</param>
internal sealed class StockTable(Rates rates, bool isPerUnit)
{
    /// <summary>
    /// Interpolation errs by a share of a panel's largest value, so the totals must not grow too much within one. These limit its length
    /// as a multiple of its start, the growth of ln E over it, and how early in the first panel a time may be.
    /// </summary>
    private const double MostStretch = 3;
    private const double MostGrowth = 3;
    private const double EarliestShare = 1.0 / 20;

    /// <summary>Beyond this E or this many tries, the stock is far from any good plan, and the march takes over.</summary>
    private const double LargestGrowth = 1e12;
    private const int MostTries = 150;

    private const int Columns = 4;

    private readonly CompiledModel model = rates.Model;
    private readonly List<Panel> panels = [];
    private Flow end;
    private Needs needs = new(1, 0, 0, 0);
    private double nextLength = double.PositiveInfinity;
    private int tries;
    private bool originsAreRough;

    /// <summary>The table for times that are too early for this one.</summary>
    private StockTable? finer;

    /// <summary>The totals, with the units received as the stock, or null if the time is out of the table's reach.</summary>
    public Flow? At(double time)
    {
        if (panels.Count > 0 && time < EarliestShare * panels[0].To)
        {
            return (finer ??= new StockTable(rates, isPerUnit) { originsAreRough = originsAreRough }).At(time);
        }

        while (end.Time < time)
        {
            if (++tries > MostTries + (2 * model.Breakpoints.Length) || !(needs.Received < LargestGrowth) || !end.IsFinite)
            {
                return null;
            }

            Extend(time);
        }

        if (time == end.Time)
        {
            return end;
        }

        ReadOnlySpan<Panel> all = CollectionsMarshal.AsSpan(panels);
        int index = all.Length - 1;
        while (all[index].From > time)
        {
            index--;
        }

        return all[index].At(time);
    }

    private void Extend(double time)
    {
        model.Budget.Spend();
        double from = end.Time,
            stop = Breaks.Next(model.Breakpoints, from, time),
            to = StepSize.End(from, stop, from > 0 ? Math.Min(nextLength, MostStretch * from) : nextLength),
            decay = model.DecayIntegral(to) - model.DecayIntegral(from);
        if (!(decay <= MostGrowth))
        {
            nextLength = (to - from) / (2 * Math.Min(decay / MostGrowth, MostTries));
            tries = double.IsNaN(decay) ? int.MaxValue - 1 : tries;
            return;
        }

        bool atOrigin = model.IsDecayOrigin(from);
        Attempt attempt = Integrate(from, to, graded: atOrigin && originsAreRough);
        if (
            attempt.Error > 1
            && atOrigin
            && !originsAreRough
            && Integrate(from, to, graded: true) is var other
            && other.Error < attempt.Error
        )
        {
            (attempt, originsAreRough) = (other, true);
        }

        if (attempt.Error > 1 && !StepSize.IsShortest(from, to))
        {
            // At a singular point the error falls far more slowly than the rule's order.
            nextLength = StepSize.After(to - from, attempt.Error, atOrigin ? StepSize.SingularOrder : GaussPanel.Order);
            return;
        }

        panels.Add(attempt.Panel);
        (end, needs) = (attempt.End, attempt.Needs);
        double length = attempt.Panel.IsGraded
            ? MostStretch * (to - from)
            : StepSize.After(to - from, Math.Min(attempt.Error, 1), GaussPanel.Order);
        nextLength = to == stop ? Math.Max(nextLength, length) : length;
    }

    private Attempt Integrate(double from, double to, bool graded)
    {
        Span<double> all = stackalloc double[8 * Size];
        Span<double> times = all[..Size],
            pace = all.Slice(Size, Size),
            demand = all.Slice(2 * Size, Size),
            effect = all.Slice(3 * Size, Size),
            growth = all.Slice(4 * Size, Size),
            weight = all.Slice(5 * Size, Size),
            need = all.Slice(6 * Size, Size),
            scratch = all.Slice(7 * Size, Size);
        Grading.Place(from, to, graded ? from : null, times, pace);
        for (int i = 0; i < Size; i++)
        {
            (double baseRate, effect[i]) = rates.DemandLine(times[i], 0);
            (demand[i], scratch[i]) = ((isPerUnit ? 1 : baseRate) * pace[i], effect[i] * pace[i]);
        }

        RunningIntegral(scratch, growth);
        double error = Math.Max(Error(scratch, 1), Math.Pow(Math.Abs(growth[End]) / MostGrowth, GaussPanel.Order)),
            startDecay = model.DecayIntegral(from);
        (times[Start], times[End], double first, double last) = (from, to, times[Start], times[End]);
        for (int i = 0; i < Size; i++)
        {
            growth[i] = Math.Exp(growth[i] + model.DecayIntegral(times[i]) - startDecay);
        }

        // The integral of θ is all that the stock needs, but a rate that has turned negative must still be refused.
        (times[Start], times[End]) = (first, last);
        model.Decay(last);

        var panel = new Panel(from, to, graded, new double[Columns * GaussPanel.Order]);
        Span<double> totals = stackalloc double[Columns],
            needed = stackalloc double[Columns];
        ReadOnlySpan<double> before = [end.Stock, end.Area, end.Held, end.Sold],
            neededBefore = [needs.Received, needs.Area, needs.Held, needs.Displayed];
        for (int column = 0; column < Columns; column++)
        {
            // What a unit of demand needs grows with E, and gathers its own rate on the way.
            for (int i = 0; i < Size; i++)
            {
                weight[i] = RateOf(column, times[i], effect[i]) * pace[i] / growth[i];
            }

            RunningIntegral(weight, need);
            error = Math.Max(error, Error(weight, neededBefore[column] + need[End]));
            for (int i = 0; i < Size; i++)
            {
                need[i] = growth[i] * (neededBefore[column] + need[i]);
                weight[i] = demand[i] * (column == Columns - 1 ? 1 + need[i] : need[i]);
            }

            RunningIntegral(weight, scratch);
            (totals[column], needed[column]) = (before[column] + scratch[End], need[End]);
            error = Math.Max(error, Error(weight, totals[column]));
            for (int i = 0; i < GaussPanel.Order; i++)
            {
                panel.Values[(column * GaussPanel.Order) + i] = before[column] + scratch[i];
            }
        }

        var flow = new Flow(to, totals[0], totals[3], totals[2], totals[1]);
        return new Attempt(
            panel,
            flow,
            new Needs(needed[0], needed[1], needed[2], needed[3]),
            double.IsNaN(error) ? double.PositiveInfinity : error
        );
    }

    private static double Error(ReadOnlySpan<double> values, double total) =>
        StepSize.Error(Misfit(values), GaussPanel.Tolerance * Math.Abs(total));

    /// <summary>
    /// What a unit on the shelf adds to a column in a unit of time: nothing to receive, its area, its holding, and what it draws.
    /// </summary>
    private double RateOf(int column, double time, double effect) =>
        column switch
        {
            0 => 0,
            1 => 1,
            2 => model.Holding(time),
            _ => effect,
        };

    /// <summary>What one unit of base demand at the end of the table adds to each total.</summary>
    private readonly record struct Needs(double Received, double Area, double Held, double Displayed);

    private readonly record struct Attempt(Panel Panel, Flow End, Needs Needs, double Error);

    /// <summary>The four totals at the nodes of one panel, column by column.</summary>
    private readonly record struct Panel(double From, double To, bool IsGraded, double[] Values)
    {
        public Flow At(double time)
        {
            double share = (time - From) / (To - From);
            Span<double> weights = stackalloc double[GaussPanel.Order];
            Interpolating(IsGraded ? Grading.PointAt(share) : share, weights);
            ReadOnlySpan<double> all = Values;
            return new Flow(
                time,
                Dot(all, weights),
                Dot(all[(3 * GaussPanel.Order)..], weights),
                Dot(all[(2 * GaussPanel.Order)..], weights),
                Dot(all[GaussPanel.Order..], weights)
            );
        }
    }
}
