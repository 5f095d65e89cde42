using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using Inventory.Perishables.Files;

namespace Inventory.Perishables.IO;

/// <summary>Delimited text as a stream of rows.</summary>
internal static class CsvSheet
{
    private const int BufferSize = 4096;

    /// <summary>The rows that are not empty, split at whichever delimiter gives the best header.</summary>
    public static IEnumerable<SheetRow> Read(Stream stream, Func<SheetRow, int> headerScore)
    {
        using TextReader text = TextInput.Open(stream);
        char[] buffer = new char[InputLimits.LineLength / 8];
        string head = new(buffer, 0, text.ReadBlock(buffer));
        if (head.Contains('\0', StringComparison.Ordinal))
        {
            throw new InvalidDataException("The file has a zero byte, so it is neither delimited text nor an .xlsx workbook.");
        }

        char delimiter = ",;\t|".MaxBy(candidate => BestScore(head, candidate, headerScore));
        foreach (SheetRow row in Rows(new RowLimitedReader(head, text), delimiter))
        {
            yield return row;
        }
    }

    /// <summary>Writes rows of text, numbers and nulls.</summary>
    public static void Write(Stream stream, IEnumerable<object?[]> rows)
    {
        using var writer = new CsvWriter(
            new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true),
            new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n", ShouldQuote = cell => CsvText.NeedsQuotes(cell.Field) }
        );
        foreach (object?[] row in rows)
        {
            foreach (object? value in row)
            {
                writer.WriteField(value is string text ? CsvText.Inert(text) : Convert.ToString(value, CultureInfo.InvariantCulture));
            }

            writer.NextRecord();
        }
    }

    private static int BestScore(string head, char delimiter, Func<SheetRow, int> headerScore)
    {
        int best = 0;
        try
        {
            foreach (SheetRow row in Rows(new RowLimitedReader(head, TextReader.Null), delimiter).Take(InputLimits.TitleRows + 1))
            {
                best = Math.Max(best, headerScore(row));
            }
        }
        catch (InvalidDataException)
        {
            // The wrong delimiter, or the cut at the end of the head, can make quotes look broken. A real fault shows again in the full
            // read.
        }

        return best;
    }

    private static IEnumerable<SheetRow> Rows(RowLimitedReader reader, char delimiter)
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
            Cell[] cells = parser.Count <= InputLimits.Columns ? new Cell[parser.Count] : throw SheetRow.TooWide(parser.Row, parser.Count);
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
