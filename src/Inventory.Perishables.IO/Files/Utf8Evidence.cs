using System.Buffers;
using System.Text.Unicode;

namespace Inventory.Perishables.IO;

/// <summary>Counts the words of a file that speak for UTF-8 and against it.</summary>
/// <remarks>
/// A detector of code pages guesses wrongly on the few names of a short file, so none is used, and the doubt is reported.
/// </remarks>
internal sealed class Utf8Evidence
{
    /// <summary>
    /// Text in an East Asian code page has a few words that are UTF-8 by chance. With one in this many, it is a UTF-8 file that has had
    /// other text added to it.
    /// </summary>
    private const int MixedOneIn = 3;

    /// <summary>Signs that follow a name in Windows-1252: ® ™ © ’ ” » ° … – — and the no-break space.</summary>
    private static readonly SearchValues<byte> Signs = SearchValues.Create([
        0xAE,
        0x99,
        0xA9,
        0x92,
        0x94,
        0xBB,
        0xB0,
        0x85,
        0x96,
        0x97,
        0xA0,
    ]);

    private long valid;
    private long invalid;
    private long accidental;

    public bool IsAllUtf8 => invalid == 0 && (valid > 0 || accidental == 0);

    public bool IsMostlyUtf8 => IsAllUtf8 || (valid > 0 && MixedOneIn * valid >= valid + invalid + accidental);

    /// <summary>Judges each run of bytes above ASCII, and tells how many bytes were used. A run that the block cuts off is left.</summary>
    public int Add(ReadOnlySpan<byte> block, bool isLast)
    {
        for (int next = 0; block[next..].IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and var skipped;)
        {
            int start = next + skipped,
                length = block[start..].IndexOfAnyInRange((byte)0, (byte)0x7F);
            if (length < 0 && !isLast)
            {
                return start > 0 ? start : block.Length;
            }

            next = length < 0 ? block.Length : start + length;
            ref long count = ref Utf8.IsValid(block[start..next]) ? ref valid : ref invalid;
            count = ref IsAccident(block[..start], block[start..next], block[next..]) ? ref accidental : ref count;
            count++;
        }

        return block.Length;
    }

    /// <summary>
    /// Whether two bytes are the end of a word such as CAFÉ® or Maß”, which as UTF-8 would be a letter of another alphabet.
    /// </summary>
    private static bool IsAccident(ReadOnlySpan<byte> before, ReadOnlySpan<byte> run, ReadOnlySpan<byte> after)
    {
        const byte FirstPastLatin = 0xC9,
            SharpS = 0xDF,
            Apostrophe = 0x92;
        if (run is not [>= FirstPastLatin and <= SharpS, var sign] || !Signs.Contains(sign) || before is not [.., var letter])
        {
            return false;
        }

        bool endsWord =
            run[0] == SharpS
                ? char.IsAsciiLetter((char)letter)
                : before is [.., >= (byte)'A' and <= (byte)'Z', >= (byte)'A' and <= (byte)'Z'];
        return endsWord && (sign == Apostrophe || after is not [var following, ..] || !char.IsAsciiLetterLower((char)following));
    }
}
