using System.Collections.ObjectModel;
using System.Text;

namespace Inventory.Perishables.IO;

/// <summary>Which of the first two numbers of a date such as 03/04/2026 is the day.</summary>
public enum DateOrder
{
    /// <summary>It is 3 April.</summary>
    DayFirst,

    /// <summary>It is March 4.</summary>
    MonthFirst,
}

/// <summary>What a catalogue, a sales file or a stock file cannot say for itself. One set of options may serve all three.</summary>
public sealed record SheetOptions
{
    /// <summary>
    /// Your own headers, each with the column that it stands for, as in <c>["Umsatz/Woche"] = "demand (per week)"</c>. An empty name
    /// has a header ignored.
    /// </summary>
    public IReadOnlyDictionary<string, string> HeaderMap
    {
        get;
        init =>
            field = Guard
                .NotNull(value, nameof(HeaderMap))
                .ToDictionary(entry => entry.Key, entry => Checked(entry.Key, entry.Value))
                .AsReadOnly();
    } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The encoding of text that has no byte-order mark. By default it is UTF-8, or failing that Windows-1252.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The order of day and month. By default the dates of the file decide.</summary>
    public DateOrder? DateOrder
    {
        get;
        init => field = value is { } order ? Guard.Defined(order, nameof(DateOrder)) : null;
    }

    /// <summary>
    /// The decimal mark, '.' or ',', for numbers such as 1,400 that can be read two ways. By default the other numbers decide.
    /// </summary>
    public char? DecimalMark
    {
        get;
        init =>
            field = value is null or '.' or ','
                ? value
                : throw Guard.BadField($"DecimalMark must be '.' or ',', but was '{value}'.", nameof(DecimalMark));
    }

    /// <summary>Told now and then the share of the file that has been read, from 0 to 1, if its length is known.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Ends the reading with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    internal static SheetOptions Default { get; } = new();

    private static string Checked(string header, string column)
    {
        column = Guard.NotNull(column, nameof(HeaderMap)).Trim();
        return column.Length == 0 || ColumnNames.OwnColumn(column) is not null
            ? column
            : throw Guard.BadField(
                $"HeaderMap maps '{header}' to '{column}', which is not a column. They are {Words.List(Columns.All.Select(Columns.Name))}.",
                nameof(HeaderMap)
            );
    }
}
