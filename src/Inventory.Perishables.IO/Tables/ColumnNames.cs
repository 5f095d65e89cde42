using System.Text.RegularExpressions;

namespace Inventory.Perishables.IO;

/// <summary>The column that a header was taken for.</summary>
/// <param name="Column">The column.</param>
/// <param name="Unit">What the header says of its unit.</param>
/// <param name="Rank">How sure the name is: lower is surer.</param>
internal sealed record Naming(Column Column, Unit Unit, int Rank)
{
    public const int Mapped = -1;
    public const int OwnName = 0;
}

/// <summary>Tells which column a header names: by the caller's mapping, by the column's own name, or by a synonym.</summary>
internal sealed partial class ColumnNames
{
    /// <summary>No name with its unit has more letters or words than this, so longer text is not searched.</summary>
    private const int LongestHeader = 200;
    private const int MostWords = 10;

    private readonly Dictionary<string, (Column Column, int Rank, bool NeedsTime)> byKey = [];
    private readonly Dictionary<string, Naming?> mapped = [];
    private readonly Column[] columns;

    public ColumnNames(
        Column[] columns,
        Dictionary<Column, string> synonyms,
        Dictionary<Column, string> timedSynonyms,
        IReadOnlyDictionary<string, string> mapping
    )
    {
        this.columns = columns;
        foreach (Column column in columns)
        {
            byKey[Key(column.Name())] = (column, Naming.OwnName, false);
            foreach ((Dictionary<Column, string> table, bool needsTime) in new[] { (synonyms, false), (timedSynonyms, true) })
            {
                foreach (string name in table.GetValueOrDefault(column)?.Split('|') ?? [])
                {
                    byKey.TryAdd(Key(name), (column, byKey.Count, needsTime));
                }
            }
        }

        // One mapping may serve all three files, so the names of another file's columns are passed over.
        foreach ((string header, string target) in mapping)
        {
            if (target.Length == 0)
            {
                mapped[Key(header)] = null;
            }
            else if (OwnColumn(target) is { } column && columns.Contains(column))
            {
                string unit = Split(target).Brackets is { Length: > 0 } given ? given : Split(header).Brackets;
                mapped[Key(header)] = new Naming(column, Unit.Of(column, unit), Naming.Mapped);
            }
        }
    }

    /// <summary>The column, of any file, whose own name this is, with or without a unit in brackets.</summary>
    public static Column? OwnColumn(string header) =>
        Columns.All.Where(column => Key(column.Name()) == Key(Split(header).Name)).Cast<Column?>().FirstOrDefault();

    /// <summary>A name without its case, spaces or punctuation. A Turkish spreadsheet changes the case of i to İ and of I to ı.</summary>
    public static string Key(string name) =>
        string.Concat(
            name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('_' or '-' or '.' or ':' or '*' or '\uFEFF' or '\u200B'))
                .Select(letter => letter is 'İ' or 'ı' ? 'I' : char.ToUpperInvariant(letter))
        );

    /// <summary>Whether the caller has asked for a header to be passed over.</summary>
    public bool IsSetAside(string header) => mapped.TryGetValue(Key(header), out Naming? naming) && naming is null;

    public Naming? Find(string header)
    {
        if (mapped.Count > 0 && mapped.TryGetValue(Key(header), out Naming? naming))
        {
            return naming;
        }

        if (!header.Any(char.IsLetter))
        {
            return null;
        }

        (string name, string brackets) = Split(header);
        if (byKey.TryGetValue(Key(name), out var whole) && whole.Rank == Naming.OwnName)
        {
            return new Naming(whole.Column, Unit.Of(whole.Column, brackets), Naming.OwnName);
        }

        // A guess is taken only if every word of the header makes sense with it.
        return Readings(name)
            .Select(reading => Confirmed(reading.Key, reading.Others, brackets))
            .FirstOrDefault(found => found is not null);
    }

    /// <summary>
    /// The column that an unknown header is likely meant for: one that it misspells, or whose name of several words it holds.
    /// </summary>
    public Column? Likely(string header)
    {
        string key = Key(Split(header).Name);
        bool Resembles(Column column) =>
            Spelling.IsSlipFor(key, Key(column.Name()))
            || (column.Name().Contains('_', StringComparison.Ordinal) && key.StartsWith(Key(column.Name()), StringComparison.Ordinal));
        return columns.Where(Resembles).Cast<Column?>().FirstOrDefault();
    }

    private static (string Name, string Brackets) Split(string header) =>
        header.AsSpan().IndexOfAny('(', '[', '（') is >= 0 and var open
            ? (header[..open], header[(open + 1)..].TrimEnd(')', ']', '）'))
            : (header, string.Empty);

    /// <summary>Each run of words that could be the name, longest first, with the words that would be its unit.</summary>
    private static IEnumerable<(string Key, string[] Others)> Readings(string name)
    {
        string[] words = name.Length <= LongestHeader && !LoneLetter().IsMatch(name) ? Unit.WordsOf(CamelHump().Replace(name, " ")) : [];
        for (int length = words.Length <= MostWords ? words.Length : 0; length > 0; length--)
        {
            for (int first = 0; first + length <= words.Length; first++)
            {
                yield return (Key(string.Concat(words[first..(first + length)])), [.. words[..first], .. words[(first + length)..]]);
            }
        }
    }

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex CamelHump();

    /// <summary>The A of "Demand A" labels a variant, while that of "demand/a" or "demand p.a." is a year.</summary>
    [GeneratedRegex(@"(^|[\s_])[A-Za-z]([\s_]|\z)")]
    private static partial Regex LoneLetter();

    private Naming? Confirmed(string key, string[] rest, string brackets)
    {
        if (!byKey.TryGetValue(key, out var entry) || (rest.Length > 0 && !entry.Column.IsNumber()) || rest.Any(UnitWords.NeedsBrackets))
        {
            return null;
        }

        Unit unit = Unit.Of(entry.Column, string.Join(' ', rest.Append(brackets)).Trim());
        return unit.Fault is null && (unit.Days is not null || !entry.NeedsTime) ? new Naming(entry.Column, unit, entry.Rank + 1) : null;
    }
}
