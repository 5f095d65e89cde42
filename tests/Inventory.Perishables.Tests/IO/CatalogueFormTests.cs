using System.Globalization;
using System.Text;
using ClosedXML.Excel;

namespace Inventory.Perishables.Tests.IO;

/// <summary>The reference catalogue, in every form that people save it in, gives the reference plans.</summary>
public class CatalogueFormTests
{
    private static readonly string[][] Clean = Sheets.Reference("catalogue.csv");

    private static readonly Dictionary<string, Func<byte[]>> Forms = new()
    {
        ["clean"] = () => Utf8(Clean),
        ["byte-order mark"] = () => [.. Encoding.UTF8.Preamble, .. Utf8(Clean)],
        ["UTF-16, tabs"] = () => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Sheets.Join(Clean, "\t", "\r\n"))],
        ["UTF-16 big-endian, no mark"] = () => Encoding.BigEndianUnicode.GetBytes(Sheets.Join(Clean)),
        ["Windows-1252, euros"] = () =>
            CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(Sheets.Join(Edit("price", cell => $"€{cell}"))),
        ["semicolons"] = () => Utf8(Clean, ";"),
        ["semicolons, decimal commas"] = () => Utf8(Commas(Clean), ";"),
        ["quoted decimal commas"] = () => Utf8(Commas(Clean)),
        ["old Mac line ends"] = () => Encoding.UTF8.GetBytes(Sheets.Join(Clean, ",", "\r")),
        ["no last line end"] = () => Utf8(Clean)[..^1],
        ["columns reversed"] = () => Utf8(Clean.Select(row => Enumerable.Reverse(row))),
        ["capitals and spaces"] = () => Utf8(Headers(name => name.ToUpperInvariant().Replace('_', ' '))),
        ["Turkish capitals"] = () => Utf8(Headers(name => name.ToUpper(new CultureInfo("tr-TR")))),
        ["headers wrapped in their cells"] = () => Utf8(Headers(name => $"\"{name.Replace(" (", "\n(", StringComparison.Ordinal)}\"")),
        ["title rows"] = () =>
            Utf8(
                [
                    ["sep=;"],
                    ["Spring range, by sku, with 12\" trays"],
                    [],
                    .. Clean,
                ],
                ";"
            ),
        ["empty rows"] = () => Utf8(Clean.SelectMany(row => new[] { row, [], ["", " ", ""] })),
        ["padded cells"] = () => Utf8(Clean.Select(row => row.Select(cell => $"  {cell}\u00A0 "))),
        ["percent signs"] = () => Utf8(Edit("decay_rate", cell => $"{cell}%")),
        ["percent signs, plain header"] = () => Utf8(Edit("decay_rate", cell => $"{cell} %", "decay_rate")),
        ["thousands commas"] = () => Utf8(Edit("demand", cell => Number(cell).ToString("#,0.00", CultureInfo.InvariantCulture))),
        ["thousands commas, no decimals"] = () => Utf8(Edit("demand", cell => Number(cell).ToString("#,0", CultureInfo.InvariantCulture))),
        ["thousands points"] = () => Utf8(Commas(Edit("demand", cell => Number(cell).ToString("#,0", CultureInfo.InvariantCulture))), ";"),
        ["thousands points, price breaks as typed"] = () =>
            Utf8(
                Commas(Edit("demand", cell => Number(cell).ToString("#,0", CultureInfo.InvariantCulture)))
                    .Select((row, i) => row.Select((cell, j) => j == 4 ? Clean[i][j] : cell)),
                ";"
            ),
        ["hours"] = () => Utf8(Edit("shelf_life", cell => Text(24 * Number(cell)), "shelf_life (hours)")),
        ["months"] = () => Utf8(Edit("holding_rate", cell => Text(Number(cell) / 1200), "holding_rate [per month]")),
        ["workbook"] = () => Sheets.Workbook(Clean),
        ["workbook with a title and text numbers"] = () =>
            Sheets.Workbook([
                ["Spring range"],
                [],
                .. Edit("price", cell => $"${cell}"),
            ]),
        ["workbook with percentage cells"] = () =>
            Sheets.Workbook(Edit("decay_rate", cell => Text(Number(cell) / 100)), sheet =>
                sheet.Column(9).Style.NumberFormat.Format = "0.0%"
            ),
        ["workbook with a percent label"] = () =>
            Sheets.Workbook(Edit("decay_rate", cell => cell, "decay_rate"), sheet =>
                sheet.Column(9).Style.NumberFormat.Format = "0.0\"%\""
            ),
        ["workbook with a code formatted as zeros"] = () =>
            Sheets.Workbook(Clean, sheet => sheet.Cell(13, 1).SetValue(7).Style.NumberFormat.Format = "000"),
    };

    public static TheoryData<string> Names => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_form_gives_the_reference_plans_in_every_culture(string form)
    {
        byte[] file = Forms[form]();
        foreach (string culture in (string[])["en-US", "de-DE", "tr-TR"])
        {
            Scratch.Under(culture, () => Sheets.Plan(file)).ShouldBeTheReferencePlans();
        }
    }

    [Fact]
    public void A_workbook_of_plans_holds_numbers_as_numbers()
    {
        var output = new MemoryStream();
        Scratch.Under("de-DE", () =>
            new Perishables.IO.Catalogue(ReferenceFile.PathOf("catalogue.csv")).PlanTo(output, Perishables.IO.SheetFormat.Xlsx)
        );

        using var book = new XLWorkbook(output);

        book.Worksheet(1)
            .RowsUsed()
            .Select(row => row.Cells(1, 14).Select(cell => cell.Value.IsNumber ? Text(cell.GetDouble()) : cell.GetString()).ToArray())
            .ToArray()
            .ShouldBeTheReferencePlans();
        book.Worksheet(1).Cell(2, 3).DataType.Should().Be(XLDataType.Number);
    }

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private static string Text(double value) => value.ToString(CultureInfo.InvariantCulture);

    private static byte[] Utf8(IEnumerable<IEnumerable<string>> rows, string delimiter = ",") =>
        Encoding.UTF8.GetBytes(Sheets.Join(rows, delimiter));

    private static string[][] Headers(Func<string, string> change) =>
        [
            [.. Clean[0].Select(change)],
            .. Clean[1..],
        ];

    private static string[][] Commas(string[][] rows) =>
        [
            .. rows.Select(row =>
                row.Select(cell =>
                        string.Concat(
                            cell.Select(letter =>
                                letter switch
                                {
                                    '.' => ',',
                                    ',' => '.',
                                    _ => letter,
                                }
                            )
                        )
                    )
                    .ToArray()
            ),
        ];

    private static string[][] Edit(string column, Func<string, string> change, string? header = null)
    {
        int index = Array.FindIndex(Clean[0], name => name.Split(' ')[0] == column);
        return
        [
            .. Clean.Select(
                (row, number) =>
                    row.Select(
                            (cell, i) =>
                                i != index || cell.Length == 0 ? cell
                                : number == 0 ? header ?? cell
                                : change(cell)
                        )
                        .ToArray()
            ),
        ];
    }
}
