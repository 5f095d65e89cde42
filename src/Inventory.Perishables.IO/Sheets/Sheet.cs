namespace Inventory.Perishables.IO;

/// <summary>Reads a sheet in whichever format its first bytes show.</summary>
internal static class Sheet
{
    public static IEnumerable<SheetRow> Read(
        Stream stream,
        Func<SheetRow, int> headerScore,
        Func<SheetRow, bool> isHeader,
        Action<string> warn
    )
    {
        byte[] head = new byte[4];
        int length = stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        var whole = new RejoinedStream(head.AsMemory(0, length), stream);
        return head switch
        {
            [(byte)'P', (byte)'K', 3, 4] => XlsxSheet.Read(Seekable(stream, whole), isHeader, warn),
            [0xD0, 0xCF, 0x11, 0xE0] => throw new InvalidDataException(
                "The file is an old .xls workbook or has a password. Save it as .xlsx or CSV, with no password."
            ),
            _ => CsvSheet.Read(whole, headerScore),
        };
    }

    /// <summary>A zip keeps its index at the end, so a stream that cannot seek is held in memory.</summary>
    private static Stream Seekable(Stream stream, Stream whole)
    {
        if (stream is { CanSeek: true, Position: 4 })
        {
            stream.Position = 0;
            return stream;
        }

        var copy = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int read; (read = whole.Read(buffer, 0, buffer.Length)) > 0;)
        {
            copy.Write(
                buffer,
                0,
                copy.Length + read <= InputLimits.WorkbookSize
                    ? read
                    : throw new InvalidDataException($"A workbook may have at most {InputLimits.WorkbookSize} bytes.")
            );
        }

        copy.Position = 0;
        return copy;
    }
}
