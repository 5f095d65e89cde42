namespace Inventory.Perishables.IO;

/// <summary>Helps a message say what was probably meant.</summary>
internal static class Spelling
{
    private const int LongestQuote = 60;

    /// <summary>The known name that takes the fewest edits to reach.</summary>
    public static string Nearest(string word, IEnumerable<string> known) =>
        known.MinBy(name => Distance(Shorten(word).ToUpperInvariant(), name.ToUpperInvariant()))!;

    /// <summary>A user's text, cut to a length that fits in a message.</summary>
    public static string Shorten(string text) =>
        text.Length <= LongestQuote ? text : $"{text[..(char.IsHighSurrogate(text[LongestQuote - 1]) ? LongestQuote - 1 : LongestQuote)]}…";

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
