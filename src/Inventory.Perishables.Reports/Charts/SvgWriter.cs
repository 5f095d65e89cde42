using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using OxyPlot;

namespace Inventory.Perishables.Reports;

/// <summary>OxyPlot's SVG, made fit to share a page with other charts.</summary>
internal static partial class SvgWriter
{
    private const int Width = 680, Height = 400;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string Write(PlotModel plot, string title)
    {
        plot.Title = Plots.Text(title, 72);
        string text = SvgExporter.ExportToString(plot, Width, Height, isDocument: false);
        if (plot.GetLastPlotException() is { } failure)
        {
            throw new InvalidOperationException($"The chart '{title}' could not be drawn: {failure.Message}", failure);
        }

        // OxyPlot numbers its clipping paths from 1 in every chart, and a page would use the first for all.
        string prefix = $"c{Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 4)}";
        XElement svg = XElement.Parse(text.TrimStart('\uFEFF'));
        svg.Attributes().Where(attribute => attribute.IsNamespaceDeclaration).Remove();
        foreach (XElement element in svg.DescendantsAndSelf())
        {
            element.Name = Svg + element.Name.LocalName;
        }

        foreach (XAttribute attribute in svg.Descendants().Attributes())
        {
            attribute.Value = attribute.Name.LocalName switch
            {
                "id" or "clip-path" => attribute.Value.Replace("clipPath", prefix, StringComparison.Ordinal),
                "points" or "transform" => LongDecimals().Replace(attribute.Value, "$1"),
                _ => attribute.Value,
            };
        }

        svg.SetAttributeValue("viewBox", $"0 0 {Width} {Height}");
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(Svg + "title", Markup.Printable(title)));
        return svg.ToString(SaveOptions.DisableFormatting);
    }

    [GeneratedRegex(@"(\.[0-9])[0-9]+")]
    private static partial Regex LongDecimals();
}
