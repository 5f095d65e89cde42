using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Inventory.Perishables.IO;

/// <summary>Delimited text as a stream of rows.</summary>
internal static class CsvSheet
{
    private const int BufferSize = 4096;

    /// <summary>The characters in which the header and its separator are looked for.</summary>
    private const int HeadLength = 125_000;

    /// <summary>The rows that are not empty, split at whichever delimiter gives the best header.</summary>
    public static IEnumerable<SheetRow> Read(Stream stream, ISheetContent content, Action<string> warn)
    {
        using TextReader text = TextInput.Open(stream, content.Encoding, out bool isGuessed);
        char[] buffer = new char[HeadLength];
        string head = new(buffer, 0, text.ReadBlock(buffer));
        if (head.Contains('\0', StringComparison.Ordinal))
        {
            throw new InvalidDataException("The file has a zero byte, so it is neither delimited text nor an .xlsx workbook.");
        }

        if (isGuessed)
        {
            warn(
                "The text is not UTF-8, so its encoding is taken to be Windows-1252. If names look wrong, save it as UTF-8 "
                    + "or give its encoding."
            );
        }

        char delimiter = ",;\t|".MaxBy(candidate => BestScore(head, candidate, content));
        foreach (SheetRow row in Rows(new RowLimitedReader(head, text), delimiter, content.MostColumns))
        {
            yield return isGuessed ? row with { IsEncodingGuessed = true } : row;
        }
    }

    private static int BestScore(string head, char delimiter, ISheetContent content)
    {
        int best = 0;
        try
        {
            foreach (
                SheetRow row in Rows(new RowLimitedReader(head, TextReader.Null), delimiter, content.MostColumns)
                    .Take(InputLimits.TitleRows + 1)
            )
            {
                best = Math.Max(best, row.Cells.Length > 1 ? content.Score(row) : 0);
            }
        }
        catch (InvalidDataException)
        {
            // The wrong delimiter, or the cut at the end of the head, can make quotes look broken. A real fault shows again in the full
            // read.
        }

        return best;
    }

    private static IEnumerable<SheetRow> Rows(RowLimitedReader reader, char delimiter, int mostColumns)
    {
        bool misquoted = false;
        var style = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BufferSize = BufferSize,
            BadDataFound = _ => misquoted = true,
        };
        using var parser = new CsvParser(reader, style);
        while (parser.Read())
        {
            reader.StartRow(parser.Row + 1);
            Cell[] cells =
                parser.Count <= mostColumns ? new Cell[parser.Count] : throw SheetRow.TooWide(parser.Row, parser.Count, mostColumns);
            bool spansLines = misquoted = false;
            int length = 0;
            for (int i = 0; i < cells.Length; i++)
            {
                string text = parser[i];
                (spansLines, length, cells[i]) = (
                    spansLines || text.AsSpan().ContainsAny('\r', '\n'),
                    length + text.Length,
                    new Cell(text.Trim())
                );
            }

            if (length > InputLimits.LineLength)
            {
                throw RowLimitedReader.TooLong(parser.Row);
            }

            if (spansLines && (misquoted || parser.RawRecord.AsSpan().Count('"') % 2 == 1))
            {
                throw new InvalidDataException(
                    $"Row {parser.Row} opens a quotation mark that is not closed, so the rows after it cannot be told apart."
                );
            }

            if (new SheetRow(parser.Row, cells, delimiter) is { IsEmpty: false } row)
            {
                yield return row;
            }
        }
    }

    /// <summary>Text that refuses to go on once a single row has taken too much of it.</summary>
    private sealed class RowLimitedReader(string head, TextReader rest) : TextReader
    {
        private int position,
            taken,
            row = 1;

        public static InvalidDataException TooLong(int row) =>
            new($"Row {row} is longer than {InputLimits.LineLength} characters. Check that its quotation marks are closed.");

        public void StartRow(int number) => (taken, row) = (0, number);

        public override int Read(char[] buffer, int index, int count)
        {
            count = Math.Min(count, BufferSize);
            int length = Math.Min(count, head.Length - position);
            head.CopyTo(position, buffer, index, length);
            position += length;
            length += rest.ReadBlock(buffer, index + length, count - length);
            return (taken += length) <= InputLimits.LineLength + (2 * BufferSize) ? length : throw TooLong(row);
        }
    }
}
