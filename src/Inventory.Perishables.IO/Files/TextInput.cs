using System.Text;

namespace Inventory.Perishables.IO;

/// <summary>Opens text in the encodings that people save it in.</summary>
internal static class TextInput
{
    /// <summary>The bytes that are looked at in one go. Of a stream that cannot seek, only the first such block is judged.</summary>
    private const int BlockSize = 1 << 18;

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private static readonly Encoding Utf8OrWindows = Encoding.GetEncoding(
        "utf-8",
        EncoderFallback.ReplacementFallback,
        new Windows1252Fallback()
    );

    /// <summary>
    /// UTF-16 and UTF-32 by their byte-order mark or zero bytes; otherwise the encoding that is given, or UTF-8, or failing that
    /// Windows-1252. In a file that is mostly UTF-8, only the bytes that are not are read as Windows-1252.
    /// </summary>
    /// <param name="stream">The bytes. It is left open.</param>
    /// <param name="given">The encoding that the caller knows the file to have, if any.</param>
    /// <param name="isGuessed">Whether Windows-1252 had to stand in for a code page that nothing names.</param>
    public static TextReader Open(Stream stream, Encoding? given, out bool isGuessed)
    {
        byte[] head = new byte[BlockSize];
        int length = stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        (Encoding? encoding, int mark) = head.AsSpan(0, length) switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Utf8OrWindows, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [not 0, 0, not 0, 0, ..] => (Encoding.Unicode, 0),
            [0, not 0, 0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
            _ => (given, 0),
        };
        isGuessed = false;
        if (encoding is null)
        {
            Utf8Evidence evidence = Survey(head.AsSpan(0, length), stream);
            (encoding, isGuessed) = (evidence.IsMostlyUtf8 ? Utf8OrWindows : Windows1252, !evidence.IsAllUtf8);
        }

        var whole = new RejoinedStream(head.AsMemory(mark, length - mark), stream);
        return new StreamReader(whole, encoding, detectEncodingFromByteOrderMarks: false, 1 << 16);
    }

    private static Utf8Evidence Survey(ReadOnlySpan<byte> head, Stream rest)
    {
        var evidence = new Utf8Evidence();
        int used = evidence.Add(head, isLast: head.Length < BlockSize);
        if (!rest.CanSeek || head.Length < BlockSize)
        {
            return evidence;
        }

        (long resume, byte[] block) = (rest.Position, new byte[BlockSize]);
        for (int length = BlockSize; length == BlockSize;)
        {
            rest.Position -= length - used;
            length = rest.ReadAtLeast(block, block.Length, throwOnEndOfStream: false);
            used = evidence.Add(block.AsSpan(0, length), isLast: length < BlockSize);
        }

        rest.Position = resume;
        return evidence;
    }

    private sealed class Windows1252Fallback : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

        private sealed class Buffer : DecoderFallbackBuffer
        {
            private string text = string.Empty;
            private int next;

            public override int Remaining => text.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (text, next) = (Windows1252.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

            public override bool MovePrevious() => next > 0 && --next >= 0;
        }
    }
}
