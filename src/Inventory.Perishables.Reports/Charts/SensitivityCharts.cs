using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;

namespace Inventory.Perishables.Reports;

/// <summary>Charts of a sensitivity table. A case with no plan leaves a gap in a line, and its verdict in place of a bar.</summary>
internal static class SensitivityCharts
{
    /// <summary>The share of an axis that a short label takes.</summary>
    private const double LabelWidth = 0.06;

    public static PlotModel Lines(SensitivityTable table, Labels labels)
    {
        IGrouping<string, SensitivityRow>[] groups = [.. table.Rows.GroupBy(row => row.Parameter)];
        string objective = labels.Rate(table.Baseline.Problem.Objective);
        return groups is [var only]
            ? Plots.Lines(
                Labels.Capitalised(only.Key),
                objective,
                [Line("Best plan at each value", only.Select(row => (row.Value, row.Solution)))]
            )
            : Plots.Lines(
                "Change in the parameter (%)",
                objective,
                [
                    .. groups.Select(rows =>
                        Line(
                            rows.Key,
                            rows.Select(row => (row.PercentChange.GetValueOrDefault(), row.Solution)).Append((0, table.Baseline))
                        )
                    ),
                ]
            );
    }

    public static PlotModel Emissions(SensitivityTable table, Labels labels)
    {
        Objective objective = table.Baseline.Problem.Objective;
        double BeforeCarbon(Plan plan) =>
            objective == Objective.Cost
                ? plan.CostRate - (plan.PerCycle.Carbon / plan.Duration)
                : plan.ProfitRate + (plan.PerCycle.Carbon / plan.Duration);
        SensitivityRow[][] sweeps =
        [
            .. table
                .Rows.Where(row => row.Solution.HasPlan)
                .GroupBy(row => row.Parameter)
                .Select(rows => rows.OrderBy(row => row.Value).ToArray()),
        ];
        PlotModel plot = Plots.Lines(
            $"Emissions {labels.PerTime}",
            $"{labels.Rate(objective)}, before carbon",
            [
                .. sweeps.Select(rows => new ChartLine(
                    $"Best plan at each {rows[0].Parameter}",
                    rows.Select(row => row.Solution.Plan.EmissionRate),
                    rows.Select(row => (double?)BeforeCarbon(row.Solution.Plan))
                )),
            ]
        );
        (plot.Axes[0].MinimumPadding, plot.Axes[0].MaximumPadding, plot.Axes[1].MaximumPadding) = (0.05, 0.12, 0.15);

        // A point that is too near the last one with a label gets none.
        foreach (SensitivityRow[] rows in sweeps)
        {
            (double width, double labelled) = (
                rows.Max(row => row.Solution.Plan.EmissionRate) - rows.Min(row => row.Solution.Plan.EmissionRate),
                double.NaN
            );
            foreach (SensitivityRow row in rows)
            {
                Plan plan = row.Solution.Plan;
                if (!(Math.Abs(plan.EmissionRate - labelled) <= LabelWidth * width))
                {
                    TextAnnotation note = Plots.Note(Figures.Significant(row.Value, 3), labelled = plan.EmissionRate, BeforeCarbon(plan));
                    (note.TextHorizontalAlignment, note.Offset) = (
                        HorizontalAlignment.Left,
                        new ScreenVector(7, objective == Objective.Cost ? -11 : 11)
                    );
                    plot.Annotations.Add(note);
                }
            }
        }

        return plot;
    }

    public static PlotModel Tornado(SensitivityTable table, Labels labels)
    {
        double baseline = table.Baseline.ObjectiveValue;
        double Change(SensitivityRow row) => row.Solution.HasPlan ? row.Solution.ObjectiveValue - baseline : 0;
        SensitivityRow[][] ends =
        [
            .. table
                .Rows.GroupBy(row => row.Parameter)
                .Select(rows => new[] { rows.MinBy(row => row.Value)!, rows.MaxBy(row => row.Value)! })
                .OrderByDescending(pair => pair.Sum(row => Math.Abs(Change(row)))),
        ];
        PlotModel plot = Plots.New(
            Plots.Axis($"Change in {labels.Rate(table.Baseline.Problem.Objective).ToLowerInvariant()}"),
            Plots.Categories("Parameter", ends.Select(pair => pair[0].Parameter))
        );
        double reach = ends.SelectMany(pair => pair).Max(row => Math.Abs(Change(row))) is > 0 and var widest ? 1.08 * widest : 1;
        (plot.Axes[0].Minimum, plot.Axes[0].Maximum) = (-reach, reach);
        for (int side = 0; side < 2; side++)
        {
            double?[] percents = [.. ends.Select(pair => pair[side].PercentChange).Distinct()];
            var bars = new BarSeries
            {
                Title = (percents, side) switch
                {
                    ([{ } percent], _) => FormattableString.Invariant($"Parameter {percent:+0.#;-0.#}%"),
                    (_, 0) => "Lowest value",
                    _ => "Highest value",
                },
                FillColor = side == 0 ? Plots.Pale : Plots.Ink,
                StrokeColor = Plots.Ink,
                StrokeThickness = 1,
            };
            for (int i = 0; i < ends.Length; i++)
            {
                bars.Items.Add(new BarItem(Change(ends[i][side])));
                if (!ends[i][side].Solution.HasPlan)
                {
                    TextAnnotation note = Plots.Note(
                        $"{bars.Title.Replace("Parameter ", string.Empty, StringComparison.Ordinal)}: "
                            + $"{Labels.Of(ends[i][side].Solution.Status)}",
                        0,
                        i
                    );
                    bool barIsLeft = Change(ends[i][1 - side]) < 0 || (Change(ends[i][1 - side]) == 0 && side == 1);
                    (note.TextHorizontalAlignment, note.Offset) = barIsLeft
                        ? (HorizontalAlignment.Left, new ScreenVector(6, 0))
                        : (HorizontalAlignment.Right, new ScreenVector(-6, 0));
                    plot.Annotations.Add(note);
                }
            }

            plot.Series.Add(bars);
        }

        plot.Annotations.Add(
            new LineAnnotation
            {
                Type = LineAnnotationType.Vertical,
                X = 0,
                Color = OxyColors.Black,
                LineStyle = LineStyle.Solid,
            }
        );
        return plot;
    }

    private static ChartLine Line(string name, IEnumerable<(double X, Solution Solution)> cases)
    {
        (double X, Solution Solution)[] sorted = [.. cases.OrderBy(point => point.X)];
        return new ChartLine(
            name,
            sorted.Select(point => point.X),
            sorted.Select(point => point.Solution.HasPlan ? point.Solution.ObjectiveValue : (double?)null)
        );
    }
}
