using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using OxyPlot;

namespace Inventory.Perishables.Reports;

/// <summary>OxyPlot's SVG, made fit to share a page with other charts.</summary>
internal static partial class SvgWriter
{
    private const int Width = 680,
        Height = 400;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string Write(PlotModel plot, string title)
    {
        plot.Title = Lettering.Fit(title, 72);
        string text = SvgExporter.ExportToString(plot, Width, Height, isDocument: false, new RoomyMeasurer());
        if (plot.GetLastPlotException() is { } failure)
        {
            throw new InvalidOperationException($"The chart '{title}' could not be drawn: {failure.Message}", failure);
        }

        XElement svg = XElement.Parse(text.TrimStart('\uFEFF'));
        svg.Attributes().Where(attribute => attribute.IsNamespaceDeclaration).Remove();
        foreach (XElement element in svg.DescendantsAndSelf())
        {
            element.Name = Svg + element.Name.LocalName;
        }

        Rewrite(svg, ["points", "transform"], value => LongDecimals().Replace(value, "$1"));

        // OxyPlot numbers its clipping paths from 1 in every chart, and a page would use the first for all.
        string prefix =
            $"c{Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(svg.ToString(SaveOptions.DisableFormatting))), 0, 4)}";
        Rewrite(svg, ["id", "clip-path"], value => value.Replace("clipPath", prefix, StringComparison.Ordinal));
        svg.SetAttributeValue("viewBox", $"0 0 {Width} {Height}");
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(Svg + "title", Markup.Printable(title)));
        return svg.ToString(SaveOptions.DisableFormatting);
    }

    private static void Rewrite(XElement svg, string[] names, Func<string, string> change)
    {
        foreach (XAttribute attribute in svg.Descendants().Attributes().Where(attribute => names.Contains(attribute.Name.LocalName)))
        {
            attribute.Value = change(attribute.Value);
        }
    }

    [GeneratedRegex(@"(\.[0-9])[0-9]+")]
    private static partial Regex LongDecimals();

    /// <summary>OxyPlot measures in a narrower face than a browser draws, which clips legends and runs labels into titles.</summary>
    private sealed class RoomyMeasurer() : PdfRenderContext(Width, Height, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(Lettering.Width(text ?? string.Empty) * fontSize * (fontWeight > FontWeights.Normal ? 1.08 : 1), 1.15 * fontSize);
    }
}
