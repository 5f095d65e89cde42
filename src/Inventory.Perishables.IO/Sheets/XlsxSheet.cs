using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace Inventory.Perishables.IO;

/// <summary>An Excel workbook as a stream of rows.</summary>
internal static partial class XlsxSheet
{
    public const int MostRows = 1_048_576;

    private const int LongestText = 32_767;

    /// <summary>The rows that are not empty, from the first visible sheet that has a full header, or else from the first sheet.</summary>
    public static IEnumerable<SheetRow> Read(Stream stream, Func<SheetRow, bool> isHeader, Action<string> warn)
    {
        using IExcelDataReader reader = Guarded(() => Open(stream, isHeader, warn));
        using IEnumerator<SheetRow> rows = Rows(reader).GetEnumerator();
        while (Guarded(rows.MoveNext))
        {
            yield return rows.Current;
        }
    }

    /// <summary>Writes rows of text, numbers and nulls. Text is stored as text, so none of it can run as a formula.</summary>
    public static void Write(Stream stream, IEnumerable<object?[]> rows)
    {
        using Spreadsheet book = Spreadsheet.CreateNewAsync(stream).AsTask().GetAwaiter().GetResult();
        book.StartWorksheetAsync("Plans", new WorksheetOptions { FrozenRows = 1, DefaultColumnWidth = 16 })
            .AsTask()
            .GetAwaiter()
            .GetResult();
        foreach (object?[] row in rows)
        {
            if (book.NextRowNumber > MostRows)
            {
                throw new InvalidDataException($"A workbook holds at most {MostRows} rows. Write the plans as CSV.");
            }

            DataCell[] cells =
            [
                .. row.Select(value =>
                    value is double number ? new DataCell(number)
                    : value is string text ? new DataCell(text[..Math.Min(text.Length, LongestText)])
                    : default
                ),
            ];
            book.AddRowAsync(cells).AsTask().GetAwaiter().GetResult();
        }

        book.FinishAsync().AsTask().GetAwaiter().GetResult();
    }

    private static IExcelDataReader Open(Stream stream, Func<SheetRow, bool> isHeader, Action<string> warn)
    {
        long start = stream.Position;
        WorkbookCheck.Run(stream);
        stream.Position = start;

        // The reader's settings look up Windows-1252, although an .xlsx never uses it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(stream, new ExcelReaderConfiguration { LeaveOpen = true });
        List<(int Index, string Name)> catalogues = [];
        for (int index = 0; index < reader.ResultsCount; index++, reader.NextResult())
        {
            if (reader.VisibleState == "visible" && Rows(reader).Take(InputLimits.TitleRows + 1).Any(isHeader))
            {
                catalogues.Add((index, reader.Name));
            }
        }

        reader.Reset();
        for (int skipped = 0; skipped < catalogues.FirstOrDefault().Index; skipped++)
        {
            reader.NextResult();
        }

        foreach ((_, string name) in catalogues.Skip(1))
        {
            warn($"The sheet '{name}' also looks like a catalogue, but only the first, '{catalogues[0].Name}', is read.");
        }

        return reader;
    }

    private static IEnumerable<SheetRow> Rows(IExcelDataReader reader)
    {
        for (int number = 1; reader.Read(); number++)
        {
            int width = reader.FieldCount;
            while (width > 0 && reader.IsDBNull(width - 1) && reader.GetCellError(width - 1) is null)
            {
                width--;
            }

            Cell[] cells =
                width <= InputLimits.Columns
                    ? [.. Enumerable.Range(0, width).Select(i => CellAt(reader, i))]
                    : throw SheetRow.TooWide(number, width);
            if (new SheetRow(number, cells, null) is { IsEmpty: false } row)
            {
                yield return row;
            }
        }
    }

    private static Cell CellAt(IExcelDataReader reader, int index)
    {
        if (reader.GetValue(index) is not double number)
        {
            return new Cell(
                reader.GetCellError(index) is { } error
                    ? $"#{error}"
                    : reader.GetValue(index) switch
                    {
                        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                        var other => Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? string.Empty,
                    }
            );
        }

        // A code such as 007 is often the number 7 in a format of zeros. A quoted or escaped % is only a label, and scales nothing.
        string format = reader.GetNumberFormatString(index, CultureInfo.InvariantCulture) ?? string.Empty;
        string text =
            double.IsInteger(number) && Math.Abs(number) < 1e18
                ? number.ToString(format.Length > 1 && format.All(letter => letter == '0') ? format : "F0", CultureInfo.InvariantCulture)
                : Words.Exact(number);
        bool scaled = Literals().Replace(format, string.Empty).Contains('%', StringComparison.Ordinal),
            labelled = !scaled && format.Contains('%', StringComparison.Ordinal);
        return new Cell(
            scaled ? $"{Words.Number(100 * number)}%"
                : labelled ? $"{text}%"
                : text,
            labelled ? number / 100 : number,
            scaled || labelled
        );
    }

    /// <summary>The zip and XML readers throw many kinds of exception for a damaged file; the caller needs one.</summary>
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw new InvalidDataException($"The workbook cannot be read: {error.Message}", error);
        }
    }

    [GeneratedRegex("""("[^"]*"|\\.|_.|\*.)""")]
    private static partial Regex Literals();
}
