using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Inventory.Perishables.Reports;

/// <summary>Charts of one plan.</summary>
internal static class PlanCharts
{
    private const int PointsPerPhase = 48;

    /// <summary>A phase below this share of the cycle is rounding.</summary>
    private const double Unseen = 1e-9;

    public static PlotModel Stock(Plan plan, Labels labels)
    {
        (double stockout, double end) = (plan.StockoutTime, plan.CycleLength);
        PlotModel plot = Plots.New(
            Plots.Axis(labels.Time("Time in the cycle"), 0),
            Plots.Axis(stockout < end ? "Units on hand, less backlog" : "Units on hand")
        );
        double fresh = plan
            .Model.Deterioration.Breakpoints.Where(time => plan.Model.Deterioration.Integral(time) == 0)
            .DefaultIfEmpty(0)
            .Max();
        fresh = plan.Spoiled > 0 ? Math.Clamp(fresh, plan.ProductionEnd, stockout) : stockout;
        (string Name, double From, double To, OxyColor Fill)[] phases =
        [
            ("Producing", 0, plan.ProductionEnd, OxyColor.FromRgb(0x3D, 0x64, 0x91)),
            ("Selling fresh", plan.ProductionEnd, fresh, Plots.Pale),
            ("Selling and spoiling", fresh, stockout, Plots.Mid),
            ("Out of stock", stockout, plan.ResupplyTime, OxyColor.FromRgb(0xF2, 0xB8, 0x80)),
            ("Clearing the backlog", plan.ResupplyTime, end, OxyColor.FromRgb(0x9C, 0x4A, 0x12)),
        ];
        foreach ((string name, double from, double to, OxyColor fill) in phases.Where(phase => phase.To - phase.From > Unseen * end))
        {
            // At the stock-out time itself, the leftover is still on hand.
            plot.Series.Add(Area(name, fill, from == stockout ? Math.BitIncrement(from) : from, to, plan.StockAt, _ => 0));
        }

        if (plan.RentedUntil > Unseen * end)
        {
            plot.Series.Add(
                Area("In the rented store", OxyColor.FromRgb(0x2B, 0x7A, 0x4B), 0, plan.RentedUntil, plan.StockAt, time =>
                    plan.StockAt(time) - plan.RentedStockAt(time)
                )
            );
        }

        if (plan.Leftover > 0)
        {
            Plots.Mark(plot, $"Cleared: {Figures.Amount(plan.Leftover)}", stockout, plan.Leftover);
        }

        return plot;
    }

    public static PlotModel Costs(Plan plan, Labels labels)
    {
        (string Name, double Amount)[] costs =
        [
            .. plan.Lines()
                .Where(line => !line.IsIncome && line.Amount > 0)
                .Select(line => (line.Name, line.Amount))
                .OrderByDescending(line => line.Amount),
        ];
        LinearAxis money = Plots.Axis(labels.Rate(Objective.Cost));
        (money.Minimum, money.MaximumPadding) = (0, 0.3);
        PlotModel plot = Plots.New(money, Plots.Categories("Ledger line", costs.Select(line => Labels.Capitalised(line.Name))));
        var bars = new BarSeries
        {
            FillColor = Plots.Mid,
            StrokeColor = Plots.Ink,
            StrokeThickness = 1,
        };
        bars.Items.AddRange(costs.Select(line => new BarItem(line.Amount / plan.Duration)));
        plot.Series.Add(bars);
        for (int i = 0; i < bars.Items.Count; i++)
        {
            TextAnnotation label = Plots.Note(Figures.Money(bars.Items[i].Value), bars.Items[i].Value, i);
            (label.TextHorizontalAlignment, label.Offset, label.FontSize) = (
                HorizontalAlignment.Left,
                new ScreenVector(6, 0),
                plot.DefaultFontSize
            );
            plot.Annotations.Add(label);
        }

        return plot;
    }

    private static AreaSeries Area(
        string name,
        OxyColor fill,
        double from,
        double to,
        Func<double, double> top,
        Func<double, double> bottom
    )
    {
        var area = new AreaSeries
        {
            Title = name,
            Fill = fill,
            Color = OxyColors.Black,
            Color2 = OxyColors.Black,
            StrokeThickness = 1.2,
        };
        foreach (
            double time in Enumerable.Range(0, PointsPerPhase + 1).Select(i => Math.Min(to, from + ((to - from) * i / PointsPerPhase)))
        )
        {
            area.Points.Add(new DataPoint(time, top(time)));
            area.Points2.Add(new DataPoint(time, bottom(time)));
        }

        return area;
    }
}
