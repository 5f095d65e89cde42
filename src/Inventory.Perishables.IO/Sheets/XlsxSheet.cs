using System.Text;
using ExcelDataReader;

namespace Inventory.Perishables.IO;

/// <summary>An Excel workbook as a stream of rows.</summary>
internal static class XlsxSheet
{
    public const int MostRows = 1_048_576;

    /// <summary>The rows that are not empty, from the visible sheet that fits best. Of equals, that is the first.</summary>
    public static IEnumerable<SheetRow> Read(Stream stream, ISheetContent content, Action<string> warn)
    {
        WorkbookCheck.RequireExcel(stream);
        WorkbookCheck check = Guarded(() => new WorkbookCheck(stream));

        // The reader's settings look up Windows-1252, although an .xlsx never uses it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        stream.Position = 0;
        using IExcelDataReader reader = Guarded(() =>
            ExcelReaderFactory.CreateOpenXmlReader(stream, new ExcelReaderConfiguration { LeaveOpen = true })
        );
        using IEnumerator<SheetRow> rows = Guarded(() => ChooseSheet(reader, check, content, warn)).GetEnumerator();
        while (Guarded(rows.MoveNext))
        {
            SheetRow row = rows.Current;
            yield return row.Cells.Length <= content.MostColumns
                ? row
                : throw SheetRow.TooWide(row.Number, row.Cells.Length, content.MostColumns);
        }
    }

    private static IEnumerable<SheetRow> ChooseSheet(
        IExcelDataReader reader,
        WorkbookCheck check,
        ISheetContent content,
        Action<string> warn
    )
    {
        List<(int Index, string Name, bool IsVisible, int Fit, int Score)> sheets = [];
        for (int index = 0; index < reader.ResultsCount; index++, reader.NextResult())
        {
            int score = 0;
            SheetRow Scored(SheetRow row)
            {
                score = Math.Max(score, content.Score(row));
                return row;
            }

            int fit = content.Fit(Rows(reader, check).Select(Scored));
            sheets.Add((index, reader.Name, reader.VisibleState == "visible", fit, fit > 0 ? 0 : score));
        }

        if (!sheets.Exists(sheet => sheet.IsVisible))
        {
            throw new InvalidDataException("it has no sheet that is not hidden.");
        }

        var chosen = sheets.Where(sheet => sheet.IsVisible).MaxBy(sheet => (sheet.Fit, sheet.Score));
        foreach (var other in sheets.Where(sheet => sheet != chosen && sheet.Fit > 0 && sheet.Fit >= chosen.Fit))
        {
            warn(
                other.IsVisible
                    ? $"The sheet '{other.Name}' also looks like {content.Noun}, but only the first, '{chosen.Name}', is read."
                    : $"The sheet '{other.Name}' looks like {content.Noun}, but is hidden, so '{chosen.Name}' is read."
            );
        }

        reader.Reset();
        for (int skipped = 0; skipped < chosen.Index; skipped++)
        {
            reader.NextResult();
        }

        return Rows(reader, check);
    }

    private static IEnumerable<SheetRow> Rows(IExcelDataReader reader, WorkbookCheck check)
    {
        (var cells, var merged) = (new XlsxCells(reader), new MergedCells(reader.MergeCells ?? []));
        ILookup<int, int> uncalculated = check.UncalculatedIn(reader.Name);
        for (int index = 0; reader.Read(); index++)
        {
            int width = reader.FieldCount;
            while (width > 0 && reader.IsDBNull(width - 1) && reader.GetCellError(width - 1) is null)
            {
                width--;
            }

            var row = new Cell[Math.Max(width, uncalculated[index].DefaultIfEmpty(-1).Max() + 1)];
            for (int column = 0; column < row.Length; column++)
            {
                row[column] = column < width ? cells.At(column) : new Cell(string.Empty);
            }

            foreach (int column in uncalculated[index])
            {
                row[column] = XlsxCells.Uncalculated;
            }

            if (!Array.TrueForAll(row, cell => cell.IsEmpty))
            {
                yield return new SheetRow(index + 1, merged.Fill(index, row), null);
            }
        }
    }

    /// <summary>The zip and XML readers throw many kinds of exception for a damaged file; the caller needs one.</summary>
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (OutOfMemoryException or OperationCanceledException))
        {
            throw new InvalidDataException($"The workbook cannot be read: {error.Message}", error);
        }
    }
}
