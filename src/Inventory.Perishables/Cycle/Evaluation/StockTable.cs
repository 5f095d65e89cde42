using System.Runtime.CompilerServices;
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
/// <param name="unit">What a is divided by, or null if it is steady and taken as 1.</param>
internal sealed class StockTable(Rates rates, double? unit)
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

    private readonly CompiledModel model = rates.Model;
    private readonly List<Panel> panels = [];
    private readonly int columns = rates.Model.Weighting is null ? (int)Column.TimedSales : Row.Length;
    private readonly bool mayLeave = rates.Model.Terms.Clearance is not null;

    /// <summary>The end of the table, its totals, and what one unit of stock there adds to each.</summary>
    private double reach;
    private Row totals;
    private Row needs = Row.OneReceived;
    private double nextLength = double.PositiveInfinity;
    private int tries;
    private bool hasGivenUp;
    private bool originsAreRough;

    /// <summary>The table for times that are too early for this one.</summary>
    private StockTable? finer;

    private enum Column
    {
        Received,
        Area,
        Held,
        Sold,
        TimedSales,
        TimedStock,
    }

    /// <summary>The totals, with the units received as the stock, or null if the time is out of the table's reach.</summary>
    /// <param name="time">The stock-out time.</param>
    /// <param name="demand">What the table's base demand is multiplied by.</param>
    /// <param name="leftover">The stock at the stock-out time.</param>
    public Flow? At(double time, double demand, double leftover)
    {
        if (panels.Count > 0 && time < EarliestShare * panels[0].To)
        {
            return (finer ??= new StockTable(rates, unit) { originsAreRough = originsAreRough }).At(time, demand, leftover);
        }

        while (reach < time)
        {
            if (
                hasGivenUp
                || ++tries > MostTries + (2 * model.Breakpoints.Length)
                || !(needs[(int)Column.Received] < LargestGrowth)
                || !totals.ToFlow().IsFinite
            )
            {
                return null;
            }

            Extend(time);
        }

        Row row = default;
        if (time == reach)
        {
            for (int column = 0; column < columns; column++)
            {
                row[column] = (demand * totals[column]) + (leftover * needs[column]);
            }

            return row.ToFlow();
        }

        ReadOnlySpan<Panel> all = CollectionsMarshal.AsSpan(panels);
        int index = all.Length - 1;
        while (all[index].From > time)
        {
            index--;
        }

        (double from, double to, bool isGraded, double[] values) = all[index];
        double share = (time - from) / (to - from);
        Span<double> weights = stackalloc double[GaussPanel.Order];
        Interpolating(isGraded ? Grading.PointAt(share) : share, weights);
        for (int column = 0; column < columns; column++)
        {
            row[column] = demand * Dot(values.AsSpan(column * GaussPanel.Order), weights);
            row[column] += leftover > 0 ? leftover * Dot(values.AsSpan((columns + column) * GaussPanel.Order), weights) : 0;
        }

        return row.ToFlow();
    }

    private void Extend(double time)
    {
        model.Budget.Spend();
        double from = reach,
            stop = Breaks.Next(model.Breakpoints, from, time),
            to = StepSize.End(from, stop, from > 0 ? Math.Min(nextLength, MostStretch * from) : nextLength),
            decay = model.DecayIntegral(to) - model.DecayIntegral(from);
        if (!(decay <= MostGrowth))
        {
            hasGivenUp = double.IsNaN(decay);
            nextLength = (to - from) / (2 * Math.Min(decay / MostGrowth, MostTries));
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
        (reach, totals, needs) = (to, attempt.Totals, attempt.Needs);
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
            (demand[i], scratch[i]) = ((baseRate / unit ?? 1) * pace[i], effect[i] * pace[i]);
        }

        RunningIntegral(scratch, growth);
        double error = Math.Max(Error(scratch, 1), Math.Pow(Math.Abs(growth[End]) / MostGrowth, GaussPanel.Order)),
            startDecay = model.DecayIntegral(from);
        (times[Start], times[End], double first, double last) = (from, to, times[Start], times[End]);
        for (int i = 0; i < Size; i++)
        {
            growth[i] = Math.Exp(growth[i] + model.DecayIntegral(times[i]) - startDecay);
        }

        (times[Start], times[End]) = (first, last);
        model.RequireValidDecay(last);

        var panel = new Panel(from, to, graded, new double[(mayLeave ? 2 : 1) * columns * GaussPanel.Order]);
        for (int i = 0; i < Size; i++)
        {
            pace[i] /= growth[i];
        }

        (Row gathered, Row needed) = (default, default);
        Span<double> perSale = stackalloc double[Size];
        for (int column = 0; column < columns; column++)
        {
            // What a unit of stock needs grows with E, and gathers its own rate on the way.
            for (int i = 0; i < Size; i++)
            {
                (perSale[i], double perUnitHeld) = RatesOf((Column)column, times[i]);
                weight[i] = (perUnitHeld + (perSale[i] * effect[i])) * pace[i];
            }

            RunningIntegral(weight, need);
            error = Math.Max(error, Error(weight, needs[column] + need[End]));
            for (int i = 0; i < Size; i++)
            {
                need[i] = growth[i] * (needs[column] + need[i]);
                weight[i] = demand[i] * (perSale[i] + need[i]);
            }

            RunningIntegral(weight, scratch);
            (gathered[column], needed[column]) = (totals[column] + scratch[End], need[End]);
            error = Math.Max(error, Error(weight, gathered[column]));
            for (int i = 0; i < GaussPanel.Order; i++)
            {
                panel.Values[(column * GaussPanel.Order) + i] = totals[column] + scratch[i];
            }

            if (mayLeave)
            {
                error = Math.Max(error, Error(need, need[End]));
                need[..GaussPanel.Order].CopyTo(panel.Values.AsSpan((columns + column) * GaussPanel.Order));
            }
        }

        return new Attempt(panel, gathered, needed, double.IsNaN(error) ? double.PositiveInfinity : error);
    }

    /// <summary>What a sale adds to a column, and what a unit on the shelf adds in a unit of time.</summary>
    private (double PerSale, double PerUnitHeld) RatesOf(Column column, double time) =>
        column switch
        {
            Column.Received => (0, 0),
            Column.Area => (0, 1),
            Column.Held => (0, model.Holding(time)),
            Column.Sold => (1, 0),
            Column.TimedSales => (model.Weighting!.At(time).Sales, 0),
            _ => (0, model.Weighting!.At(time).Stock),
        };

    /// <summary>One number for each column.</summary>
    [InlineArray(Length)]
    private struct Row
    {
        public const int Length = 6;

        private double first;

        public static Row OneReceived => new() { first = 1 };

        public readonly Flow ToFlow() =>
            new(0, this[(int)Column.Received], this[(int)Column.Sold], this[(int)Column.Held], this[(int)Column.Area])
            {
                Timed = new(this[(int)Column.TimedSales], this[(int)Column.TimedStock]),
            };
    }

    private readonly record struct Attempt(Panel Panel, Row Totals, Row Needs, double Error);

    /// <summary>The totals at the nodes of one panel, column by column, and then the needs if there may be a leftover.</summary>
    private readonly record struct Panel(double From, double To, bool IsGraded, double[] Values);
}
