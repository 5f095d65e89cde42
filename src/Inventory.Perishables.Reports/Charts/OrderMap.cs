using Inventory.Perishables.Shelves;
using OxyPlot;
using OxyPlot.Annotations;

namespace Inventory.Perishables.Reports;

/// <summary>A rule's order for each pair of an old and a fresh lot, as a table that is darker where it orders more.</summary>
internal sealed class OrderMap
{
    /// <summary>The most steps along an axis at which a cell still has room for its number.</summary>
    private const int MostSteps = 12;

    /// <summary>The axes reach this many periods' demand beyond that of the lead time, or else the order for an empty shelf.</summary>
    private const double PeriodsShown = 1.5;

    private readonly double[,] orders;
    private readonly double step;
    private readonly int oldAge;

    public OrderMap(Shelf shelf, IOrderRule rule, int period, int? oldAge)
    {
        if (shelf.ShelfLife == 1)
        {
            throw Guard.Refuse(nameof(Shelf.ShelfLife), 1, "at least 2 for there to be any old stock");
        }

        this.oldAge = Guard.Between(oldAge ?? shelf.ShelfLife - 1 ?? 1, 1, shelf.ShelfLife - 1 ?? ShelfGuard.OldestLot, nameof(oldAge));
        ShelfState empty = Shelving.Open(shelf, null, period, CancellationToken.None);
        IOrderRule tuned = (rule as RuleToTune)?.TunedFor(empty).Rule ?? rule;
        ShelfTerms terms = empty.Run.Terms;
        double reach = Math.Max(empty.OrderBy(tuned), (terms.LeadTime + PeriodsShown) * terms.MeanDemand);
        step = Math.Max(terms.Laws.All(law => law.IsWhole) ? 1 : 0, Ticks.RoundStep(reach > 0 ? reach / MostSteps : 1));
        int cells = 1 + (int)Math.Clamp(Math.Ceiling(reach / step), MostSteps / 3, MostSteps);
        orders = new double[cells, cells];
        for (int old = 0; old < cells; old++)
        {
            for (int fresh = 0; fresh < cells; fresh++)
            {
                var stock = new Stock { Lots = [new Lot(old * step, this.oldAge), new Lot(fresh * step, 0)] };
                orders[old, fresh] = shelf.OrderFor(tuned, stock, period);
            }
        }
    }

    public PlotModel Draw()
    {
        PlotModel plot = Plots.New(Plots.Axis($"Old stock, of age {oldAge}"), Plots.Axis("Fresh stock, delivered today"));
        (int cells, double largest) = (orders.GetLength(0), orders.Cast<double>().Max());
        foreach (OxyPlot.Axes.Axis axis in plot.Axes)
        {
            (axis.Minimum, axis.Maximum, axis.MajorStep) = (-step / 2, (cells - 0.5) * step, step);
            axis.MajorGridlineStyle = LineStyle.None;
        }

        for (int old = 0; old < cells; old++)
        {
            for (int fresh = 0; fresh < cells; fresh++)
            {
                plot.Annotations.Add(Cell(old * step, fresh * step, orders[old, fresh], largest));
            }
        }

        return plot;
    }

    private RectangleAnnotation Cell(double old, double fresh, double order, double largest) =>
        new()
        {
            MinimumX = old - (step / 2),
            MaximumX = old + (step / 2),
            MinimumY = fresh - (step / 2),
            MaximumY = fresh + (step / 2),
            Fill = order > 0 ? OxyColor.Interpolate(Plots.Pale, Plots.Mid, order / largest) : OxyColors.White,
            Stroke = OxyColors.White,
            StrokeThickness = 1,
            Text = Figures.Significant(order, 3),
            TextColor = order > 0 ? OxyColors.Black : OxyColors.DimGray,
            FontSize = 11,
        };
}
