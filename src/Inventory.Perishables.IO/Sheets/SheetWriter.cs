using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using Inventory.Perishables.Files;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Inventory.Perishables.IO;

/// <summary>Writes rows of text, numbers, dates and nulls, so that no text can run as a formula.</summary>
internal static class SheetWriter
{
    private const int LongestText = 32_767;

    public static SheetFormat FormatOf(string path) =>
        WholeFile.Extension(path, ".csv", ".xlsx") == ".csv" ? SheetFormat.Csv : SheetFormat.Xlsx;

    public static void Write(Stream stream, SheetFormat format, IEnumerable<object?[]> rows)
    {
        if (format == SheetFormat.Csv)
        {
            WriteCsv(stream, rows);
        }
        else
        {
            WriteWorkbook(stream, rows);
        }
    }

    private static void WriteCsv(Stream stream, IEnumerable<object?[]> rows)
    {
        using var writer = new CsvWriter(
            new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true),
            new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n", ShouldQuote = cell => CsvText.NeedsQuotes(cell.Field) }
        );
        foreach (object?[] row in rows)
        {
            foreach (object? value in row)
            {
                writer.WriteField(
                    value switch
                    {
                        string text => CsvText.Inert(text),
                        DateOnly date => date.Iso(),
                        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
                    }
                );
            }

            writer.NextRecord();
        }
    }

    private static void WriteWorkbook(Stream stream, IEnumerable<object?[]> rows)
    {
        var options = new SpreadCheetahOptions { DefaultDateTimeFormat = NumberFormat.Custom("yyyy-mm-dd") };
        using Spreadsheet book = Spreadsheet.CreateNewAsync(stream, options).AsTask().GetAwaiter().GetResult();
        book.StartWorksheetAsync("Plans", new WorksheetOptions { FrozenRows = 1, DefaultColumnWidth = 16 })
            .AsTask()
            .GetAwaiter()
            .GetResult();
        foreach (object?[] row in rows)
        {
            if (book.NextRowNumber > XlsxSheet.MostRows)
            {
                throw new InvalidDataException($"A workbook holds at most {XlsxSheet.MostRows} rows. Write the plans as CSV.");
            }

            book.AddRowAsync(Array.ConvertAll(row, CellOf)).AsTask().GetAwaiter().GetResult();
        }

        book.FinishAsync().AsTask().GetAwaiter().GetResult();
    }

    private static DataCell CellOf(object? value) =>
        value switch
        {
            double number => new DataCell(number),
            string text => new DataCell(text[..Math.Min(text.Length, LongestText)]),
            DateOnly date => new DataCell(date.ToDateTime(TimeOnly.MinValue)),
            _ => default,
        };
}
