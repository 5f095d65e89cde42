using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Inventory.Perishables.Reports;

/// <summary>
/// The look that all charts share. Lines differ in dash and marker, and fills in lightness, so that colour is never needed.
/// </summary>
internal static class Plots
{
    public static readonly OxyColor Ink = OxyColor.FromRgb(0x1F, 0x3A, 0x5F),
        Mid = OxyColor.FromRgb(0x6F, 0x9B, 0xC9),
        Pale = OxyColor.FromRgb(0xDC, 0xE8, 0xF4);

    private static readonly OxyColor[] Colours =
    [
        Ink,
        OxyColor.FromRgb(0xB5, 0x4A, 0x0B),
        OxyColor.FromRgb(0x2B, 0x7A, 0x4B),
        OxyColor.FromRgb(0x6B, 0x3F, 0xA0),
        OxyColors.DimGray,
    ];
    private static readonly LineStyle[] Dashes = [LineStyle.Solid, LineStyle.Dash, LineStyle.Dot, LineStyle.DashDot];
    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle,
        MarkerType.Square,
        MarkerType.Triangle,
        MarkerType.Diamond,
        MarkerType.Cross,
    ];

    public static PlotModel New(Axis horizontal, Axis vertical)
    {
        (horizontal.Position, horizontal.IntervalLength) = (AxisPosition.Bottom, 70);
        (vertical.Position, vertical.IntervalLength) = (AxisPosition.Left, 40);
        return new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            Background = OxyColors.White,
            DefaultFont = "Arial",
            DefaultFontSize = 13,
            TitleFontSize = 15,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            ClipTitle = false,
            Padding = new OxyThickness(12, 10, 28, 10),
            PlotAreaBorderColor = OxyColors.Gray,
            Axes = { horizontal, vertical },
            Legends =
            {
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.BottomCenter,
                    LegendOrientation = LegendOrientation.Horizontal,
                    LegendSymbolLength = 30,
                    LegendItemSpacing = 18,
                },
            },
        };
    }

    public static LinearAxis Axis(string title, double padding = 0.05)
    {
        var axis = new LinearAxis
        {
            Title = Lettering.Fit(title, 48),
            ClipTitle = false,
            AxisTitleDistance = 12,
            MinimumPadding = padding,
            MaximumPadding = padding,
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = OxyColor.FromRgb(0xE8, 0xE8, 0xE8),
            MinorTickSize = 0,
        };
        axis.LabelFormatter = value => Ticks.Label(value, axis);
        return axis;
    }

    /// <summary>Names down the left side, the first at the top.</summary>
    public static CategoryAxis Categories(string title, IEnumerable<string> names) =>
        new()
        {
            Title = title,
            AxisTitleDistance = 10,
            ItemsSource = names.Select(name => Lettering.Fit(name, 28)).ToList(),
            StartPosition = 1,
            EndPosition = 0,
            TickStyle = TickStyle.None,
        };

    public static PlotModel Lines(string xTitle, string yTitle, IReadOnlyList<ChartLine> lines)
    {
        PlotModel plot = New(Axis(xTitle, 0.03), Axis(yTitle, 0.08));
        for (int i = 0; i < lines.Count; i++)
        {
            OxyColor colour = Colours[i % Colours.Length];
            var series = new LineSeries
            {
                Title = Lettering.Fit(lines[i].Name, 40),
                Color = colour,
                LineStyle = Dashes[i % Dashes.Length],
                MarkerType = lines[i].X.Length <= 25 ? Markers[i % Markers.Length] : MarkerType.None,
                MarkerSize = 4,
                MarkerFill = i % 2 == 0 ? colour : OxyColors.White,
                MarkerStroke = colour,
                MarkerStrokeThickness = 1.5,
            };
            series.Points.AddRange(lines[i].X.Zip(lines[i].Y, (x, y) => y is { } value ? new DataPoint(x, value) : DataPoint.Undefined));
            plot.Series.Add(series);
        }

        return plot;
    }

    public static void Mark(PlotModel plot, string name, double x, double y) =>
        plot.Series.Add(
            new ScatterSeries
            {
                Title = name,
                MarkerType = MarkerType.Diamond,
                MarkerSize = 6,
                MarkerFill = OxyColors.Black,
                MarkerStroke = OxyColors.White,
                MarkerStrokeThickness = 1,
                Points = { new ScatterPoint(x, y) },
            }
        );

    public static TextAnnotation Note(string text, double x, double y) =>
        new()
        {
            Text = text,
            TextPosition = new DataPoint(x, y),
            TextVerticalAlignment = VerticalAlignment.Middle,
            FontSize = 11,
            Background = OxyColors.White,
            StrokeThickness = 0,
            Padding = new OxyThickness(2, 0, 2, 0),
        };
}
