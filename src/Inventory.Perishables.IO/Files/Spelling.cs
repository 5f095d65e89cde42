namespace Inventory.Perishables.IO;

/// <summary>Helps a message say what was probably meant.</summary>
internal static class Spelling
{
    private const int LongestQuote = 60;

    /// <summary>The known name that takes the fewest edits to reach.</summary>
    public static string Nearest(string word, IEnumerable<string> known) =>
        known.MinBy(name => Distance(Shorten(word).ToUpperInvariant(), name.ToUpperInvariant()))!;

    /// <summary>Whether a word is one slip of the finger from a name, or two from a long one. "Min" for "max" is no slip.</summary>
    public static bool IsSlipFor(string word, string name)
    {
        const int ShortName = 4,
            LongName = 10;
        bool isSwap = word.Length == name.Length && word.Order().SequenceEqual(name.Order());
        bool isOpposite = word.StartsWith("MAX", StringComparison.Ordinal) != name.StartsWith("MAX", StringComparison.Ordinal);
        int allowed = isSwap || (name.Length >= LongName && !isOpposite) ? 2 : 1;
        return (isSwap || name.Length > ShortName) && Distance(Shorten(word), name) <= allowed;
    }

    /// <summary>A user's text, cut to a length that fits in a message.</summary>
    public static string Shorten(string text, int longest = LongestQuote) =>
        text.Length <= longest ? text : $"{text[..(char.IsHighSurrogate(text[longest - 1]) ? longest - 1 : longest)]}…";

    /// <summary>Text with the full-width letters and digits of East Asian keyboards as plain ones.</summary>
    public static string Narrow(string text) =>
        text.AsSpan().ContainsAnyInRange('！', '～')
            ? string.Concat(text.Select(letter => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter))
            : text;

    private static int Distance(string from, string to)
    {
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0]++;
            for (int j = 1; j < row.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == to[j - 1] ? 0 : 1)));
            }
        }

        return row[^1];
    }
}
