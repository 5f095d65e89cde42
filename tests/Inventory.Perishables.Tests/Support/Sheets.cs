using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using CsvHelper;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests;

/// <summary>Catalogues and their plans as plain tables of text.</summary>
internal static class Sheets
{
    public static string[][] Reference(string name) => [.. ReferenceFile.Lines(name).Select(line => line.Split(','))];

    public static string Join(IEnumerable<IEnumerable<string>> rows, string delimiter = ",", string lineEnd = "\n") =>
        string.Concat(
            rows.Select(row =>
                string.Join(delimiter, row.Select(cell => cell.Contains(delimiter, StringComparison.Ordinal) ? $"\"{cell}\"" : cell))
                + lineEnd
            )
        );

    public static Catalogue Open(string text) => new(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    public static string[][] Plan(byte[] input)
    {
        var output = new MemoryStream();
        new Catalogue(new MemoryStream(input)).PlanTo(output, SheetFormat.Csv);
        return Parse(Encoding.UTF8.GetString(output.ToArray()));
    }

    public static string[][] Parse(string csv)
    {
        using var parser = new CsvParser(new StringReader(csv), CultureInfo.InvariantCulture);
        List<string[]> rows = [];
        while (parser.Read())
        {
            rows.Add(parser.Record!);
        }

        return [.. rows];
    }

    /// <summary>A workbook with numbers stored as numbers, apart from the first column.</summary>
    public static byte[] Workbook(string[][] rows, Action<IXLWorksheet>? edit = null)
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Read me").Cell(1, 1).Value = "These items are invented.";
        IXLWorksheet sheet = book.AddWorksheet("Items");
        foreach (
            (int row, int column, string text) in rows.SelectMany((cells, row) => cells.Select((text, column) => (row, column, text)))
                .Where(cell => cell.text.Length > 0)
        )
        {
            sheet.Cell(row + 1, column + 1).Value =
                column > 0 && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : text;
        }

        edit?.Invoke(sheet);
        var stream = new MemoryStream();
        book.SaveAs(stream);
        return stream.ToArray();
    }

    /// <summary>Reference/catalogue-plans.csv has seven digits; its stated tolerance is 1e-4.</summary>
    public static void ShouldBeTheReferencePlans(this string[][] actual)
    {
        string[][] expected = Reference("catalogue-plans.csv");
        actual.Should().HaveSameCount(expected);
        foreach ((string[] row, string[] wanted) in actual.Zip(expected))
        {
            row[..2].Should().Equal(wanted[..2], row[11]);
            foreach ((string cell, string value) in row.Zip(wanted).Skip(2))
            {
                if (double.TryParse(value, CultureInfo.InvariantCulture, out double number))
                {
                    double.Parse(cell, CultureInfo.InvariantCulture).ShouldBeNear(number, 1e-4, row[0]);
                }
                else
                {
                    cell.Should().Be(value, row[0]);
                }
            }
        }
    }
}
