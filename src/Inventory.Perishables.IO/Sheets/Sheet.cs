namespace Inventory.Perishables.IO;

/// <summary>Reads a sheet in whichever format its first bytes show.</summary>
internal static class Sheet
{
    private const int SignatureLength = 5;

    public static IEnumerable<SheetRow> Read(Stream stream, ISheetContent content, Action<string> warn)
    {
        byte[] head = new byte[SignatureLength];
        int length = stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        Stream whole = stream.CanSeek ? stream : new RejoinedStream(head.AsMemory(0, length), stream);
        if (stream.CanSeek)
        {
            stream.Position -= length;
        }

        return head switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => XlsxSheet.Read(Seekable(whole), content, warn),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => throw OtherFormat("an old .xls workbook, or a workbook with a password"),
            [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => throw OtherFormat("a PDF document"),
            [0x1F, 0x8B, ..] => throw OtherFormat("a gzip archive"),
            [(byte)'<', (byte)'?', (byte)'x', (byte)'m', (byte)'l'] => throw OtherFormat(
                "XML, such as a flat OpenDocument or Excel 2003 spreadsheet"
            ),
            [(byte)'<', (byte)'!', ..] or [(byte)'<', (byte)'h', (byte)'t', (byte)'m', (byte)'l'] => throw OtherFormat("an HTML page"),
            _ => CsvSheet.Read(whole, content, warn),
        };
    }

    public static InvalidDataException OtherFormat(string what) =>
        new($"The file is {what}, so it is neither delimited text nor a plain .xlsx workbook. Save the table as .xlsx or CSV.");

    /// <summary>A zip keeps its index at the end, so a stream that cannot seek is held in memory.</summary>
    private static Stream Seekable(Stream stream)
    {
        if (stream is { CanSeek: true, Position: 0 })
        {
            return stream;
        }

        var copy = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int read; (read = stream.Read(buffer, 0, buffer.Length)) > 0;)
        {
            if (copy.Length + read > InputLimits.WorkbookSize)
            {
                throw new InvalidDataException($"A workbook may have at most {InputLimits.WorkbookSize} bytes.");
            }

            copy.Write(buffer, 0, read);
        }

        copy.Position = 0;
        return copy;
    }
}
