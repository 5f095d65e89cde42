using OxyPlot;
using OxyPlot.Series;

namespace Inventory.Perishables.Reports;

/// <summary>Charts of the objective.</summary>
internal static class ObjectiveCharts
{
    /// <summary>A contour's level is already round, and may differ from the next only in a late digit.</summary>
    private const int LevelDigits = 12;

    public static PlotModel Curve(ObjectiveCurve curve, Labels labels)
    {
        Solution solution = curve.Solution;
        PlotModel plot = Plots.Lines(
            labels.Of(curve.Decision),
            labels.Rate(solution.Problem.Objective),
            [new ChartLine("Other decisions held, limits ignored", curve.Points, curve.Values)]
        );
        Plots.Mark(plot, NameOf(solution), Own(solution, curve.Decision), solution.ObjectiveValue);
        return plot;
    }

    public static PlotModel Contour(ObjectiveSurface surface, Labels labels)
    {
        Solution solution = surface.Solution;
        PlotModel plot = Plots.New(Plots.Axis(labels.Of(surface.XDecision)), Plots.Axis(labels.Of(surface.YDecision)));
        (plot.Axes[0].Minimum, plot.Axes[0].Maximum, plot.Axes[1].Minimum, plot.Axes[1].Maximum) = (
            surface.XPoints[0],
            surface.XPoints[^1],
            surface.YPoints[0],
            surface.YPoints[^1]
        );
        var best = new DataPoint(Own(solution, surface.XDecision), Own(solution, surface.YDecision));
        var lines = new LineSeries
        {
            Title = Lettering.Fit(labels.Rate(solution.Problem.Objective), 40),
            Color = Plots.Ink,
            StrokeThickness = 1.3,
        };
        foreach ((double level, DataPoint labelAt, IEnumerable<DataPoint> path) in new Contours(surface, best).Lines())
        {
            lines.Points.AddRange(path);
            plot.Annotations.Add(Plots.Note(Figures.Significant(level, LevelDigits), labelAt.X, labelAt.Y));
        }

        plot.Series.Add(lines);
        if (new DecisionAxis(surface.XDecision).IsTime && new DecisionAxis(surface.YDecision).IsTime)
        {
            ShadeImpossible(plot, surface);
        }

        Plots.Mark(plot, $"{NameOf(solution)}: {Figures.Money(solution.ObjectiveValue)}", best.X, best.Y);
        return plot;
    }

    public static PlotModel Convergence(Solution solution, Labels labels)
    {
        var best = new ChartLine(
            "Best so far",
            solution.History.Select(step => (double)step.Number),
            solution.History.Select(step => (double?)step.BestValue)
        );
        PlotModel plot = Plots.Lines("Generation", labels.Rate(solution.Problem.Objective), [best]);
        plot.Axes[0].MinimumMajorStep = 1;
        return plot;
    }

    /// <summary>Shades the side of t₁ = T on which there is no policy, since the contours end there.</summary>
    private static void ShadeImpossible(PlotModel plot, ObjectiveSurface surface)
    {
        (double low, double high) = (Math.Min(surface.XPoints[0], surface.YPoints[0]), Math.Max(surface.XPoints[^1], surface.YPoints[^1]));
        double edge = surface.YDecision == Decision.StockoutTime ? high : low;
        plot.Series.Add(
            new AreaSeries
            {
                Title = "Stock-out after the cycle",
                Color = OxyColors.Gray,
                Color2 = OxyColors.Transparent,
                Fill = OxyColor.FromRgb(0xE0, 0xE0, 0xE0),
                StrokeThickness = 1,
                Points = { new(low, low), new(high, high) },
                Points2 = { new(low, edge), new(high, edge) },
            }
        );
    }

    private static string NameOf(Solution solution) => solution.Status == SolutionStatus.Optimal ? "Optimum" : "Best found";

    private static double Own(Solution solution, Decision decision) => new DecisionAxis(decision).Of(solution.Plan.Policy);
}
