using Spectre.Console;

namespace Inventory.Samples.Planner;

/// <summary>
/// A table of names and figures within a width. A name that does not fit gets a line of its own, so nothing is cut or split.
/// </summary>
/// <remarks>Spectre's own table makes room by wrapping every column, in the middle of a figure if it must.</remarks>
internal static class TextTable
{
    /// <summary>Figures stand two spaces apart if that leaves this much room for the names, and otherwise one.</summary>
    private const int RoomForNames = 12;

    /// <summary>The lines of a table.</summary>
    /// <param name="headings">That of the names, and then those of the figures.</param>
    /// <param name="rows">A name, and then a figure for each heading, or else one remark in their place.</param>
    /// <param name="width">The most columns to use.</param>
    public static IEnumerable<string> Lines(string[] headings, IReadOnlyList<string[]> rows, int width)
    {
        string[][] full = [headings, .. rows.Where(row => row.Length == headings.Length)];
        int[] widths = [.. Enumerable.Range(1, headings.Length - 1).Select(column => full.Max(row => row[column].Length))];
        int gap = widths.Sum() + (2 * widths.Length) + RoomForNames <= width ? 2 : 1,
            figures = widths.Sum() + (gap * widths.Length),
            names = Math.Clamp(rows.Append(headings).Max(row => row[0].GetCellWidth()), 0, Math.Max(0, width - figures));
        IEnumerable<string> LinesOf(string[] row)
        {
            string rest =
                row.Length == headings.Length
                    ? string.Concat(widths.Select((room, i) => row[i + 1].PadLeft(gap + room)))
                    : new string(' ', gap) + row[1];
            int spare = names - row[0].GetCellWidth();
            return spare >= 0
                ? [(row[0] + new string(' ', spare) + rest).TrimEnd()]
                : [.. Wrapped(row[0], width), (new string(' ', names) + rest).TrimEnd()];
        }

        return [.. LinesOf(headings), new string('-', names + figures), .. rows.SelectMany(LinesOf)];
    }

    /// <summary>Text broken between words, and within a word only if that alone is too wide.</summary>
    public static IEnumerable<string> Wrapped(string text, int width)
    {
        string line = string.Empty;
        foreach (
            string word in text.Split(' ')
                .SelectMany(word =>
                    word.GetCellWidth() <= width ? [word] : word.EnumerateRunes().Chunk(width / 2).Select(part => string.Concat(part))
                )
        )
        {
            if (line.Length > 0 && line.GetCellWidth() + 1 + word.GetCellWidth() > width)
            {
                yield return line;
                line = string.Empty;
            }

            line += line.Length > 0 ? $" {word}" : word;
        }

        yield return line;
    }
}
