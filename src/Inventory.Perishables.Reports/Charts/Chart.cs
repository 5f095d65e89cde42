using Inventory.Perishables.Files;
using OxyPlot;

namespace Inventory.Perishables.Reports;

/// <summary>A chart that renders as SVG, and reads in greyscale. Change its title or unit with <c>with</c>.</summary>
public sealed record Chart
{
    private readonly Func<Labels, PlotModel> draw;

    private Chart(string title, Func<Labels, PlotModel> draw) => (Title, this.draw) = (title, draw);

    /// <summary>The heading.</summary>
    public string Title
    {
        get;
        init => field = Guard.NotNull(value, nameof(Title));
    }

    /// <summary>The model's unit of time in the singular, such as "day", for the axis titles.</summary>
    public string? TimeUnit { get; init; }

    /// <summary>The stock over one cycle, with its phases.</summary>
    /// <param name="plan">The plan.</param>
    public static Chart Stock(Plan plan) => Of("Stock over one cycle", Guard.NotNull(plan), PlanCharts.Stock);

    /// <summary>The costs per unit time, largest first.</summary>
    /// <param name="plan">The plan.</param>
    public static Chart Costs(Plan plan) => Of("Where the money goes", Guard.NotNull(plan), PlanCharts.Costs);

    /// <summary>The objective along one decision, with the solution marked.</summary>
    /// <param name="curve">From <see cref="Landscape.CurveOver"/>.</param>
    public static Chart Curve(ObjectiveCurve curve) =>
        Of($"{Labels.Of(Guard.NotNull(curve).Solution.Problem.Objective)} around the solution", curve, ObjectiveCharts.Curve);

    /// <summary>Contours of the objective over two decisions, with the solution marked.</summary>
    /// <param name="surface">From <see cref="Landscape.SurfaceOver"/>.</param>
    public static Chart Contour(ObjectiveSurface surface) =>
        Of(
            $"{Labels.Of(Guard.NotNull(surface).Solution.Problem.Objective)} contours around the solution",
            surface,
            ObjectiveCharts.Contour
        );

    /// <summary>
    /// The objective against each parameter: against its value if there is one, and against the percentage change if there are several.
    /// </summary>
    /// <param name="table">A sweep or one-at-a-time changes.</param>
    public static Chart Sensitivity(SensitivityTable table) =>
        Of("Sensitivity of the best plan", Guard.NotNull(table), SensitivityCharts.Lines);

    /// <summary>How far each parameter's lowest and highest value move the objective, widest first.</summary>
    /// <param name="table">One-at-a-time changes whose unchanged case has a plan.</param>
    public static Chart Tornado(SensitivityTable table) =>
        Guard.NotNull(table).Baseline.HasPlan && table.Rows.Count > 0
            ? Of("What matters most", table, SensitivityCharts.Tornado)
            : throw new ArgumentException(
                $"table must have rows and an unchanged case with a plan, but has {table.Rows.Count} rows and this verdict: "
                    + $"{table.Baseline.Message}",
                nameof(table)
            );

    /// <summary>The cost or profit before any carbon charge, against the emissions, for the best plan at each carbon price.</summary>
    /// <param name="table">A sweep of <see cref="Parameter.CarbonPrice"/>, or of anything else in a model that counts emissions.</param>
    public static Chart Emissions(SensitivityTable table) =>
        Guard.NotNull(table).Baseline.Problem.Model.Carbon is not null && table.Rows.Any(row => row.Solution.HasPlan)
            ? Of("What lower emissions cost", table, SensitivityCharts.Emissions)
            : throw new ArgumentException(
                "table must come from a model with a Carbon, and have a row with a plan, but does not.",
                nameof(table)
            );

    /// <summary>The best objective value in each generation of a genetic search.</summary>
    /// <param name="solution">A solution from a <see cref="GeneticSolver"/>.</param>
    public static Chart Convergence(Solution solution) =>
        Guard.NotNull(solution).History.Count > 0
            ? Of("Convergence of the genetic search", solution, ObjectiveCharts.Convergence)
            : throw new ArgumentException(
                "solution must come from a genetic solver that found a plan, but has no history.",
                nameof(solution)
            );

    /// <summary>A rule's order against an old lot and one delivered today, with nothing else on hand or on order.</summary>
    /// <param name="shelf">The item.</param>
    /// <param name="rule">The rule, such as <see cref="Optimum.Rule"/> or <see cref="OrderRule.Recommended"/>.</param>
    /// <param name="period">Today's place in the shelf's lists.</param>
    /// <param name="oldAge">The age of the old lot. By default it expires tonight, or with no shelf life came yesterday.</param>
    public static Chart Orders(Shelf shelf, IOrderRule rule, int period = 0, int? oldAge = null) =>
        Of("The order by old and fresh stock", new OrderMap(Guard.NotNull(shelf), Guard.NotNull(rule), period, oldAge), static (map, _) =>
            map.Draw()
        );

    /// <summary>Lines through points of your own.</summary>
    /// <param name="title">The heading.</param>
    /// <param name="xTitle">The title of the horizontal axis.</param>
    /// <param name="yTitle">The title of the vertical axis.</param>
    /// <param name="lines">The lines.</param>
    public static Chart Lines(string title, string xTitle, string yTitle, params IEnumerable<ChartLine> lines) =>
        Of(
            title,
            (
                X: Guard.NotNull(xTitle),
                Y: Guard.NotNull(yTitle),
                Lines: Guard.NotNull(lines).Select(line => Guard.NotNull(line, nameof(lines))).ToArray()
            ),
            static (chart, _) => Plots.Lines(chart.X, chart.Y, chart.Lines)
        );

    /// <summary>The chart as one svg element, which can stand alone or inside a page.</summary>
    public string ToSvg() => SvgWriter.Write(draw(new Labels(TimeUnit)), Title);

    /// <summary>Writes an SVG file, which replaces any earlier one only once it is complete.</summary>
    /// <param name="path">A .svg file.</param>
    public void Save(string path)
    {
        WholeFile.Extension(path, ".svg");
        WholeFile.Write(path, $"{ToSvg()}\n");
    }

    /// <summary>The <see cref="Title"/>.</summary>
    public override string ToString() => Title;

    private static Chart Of<T>(string title, T data, Func<T, Labels, PlotModel> draw) => new(title, labels => draw(data, labels));
}
