namespace Inventory.Perishables.IO;

/// <summary>A catalogue's header row: where each column is, and in what unit.</summary>
internal sealed class Header
{
    private static readonly Dictionary<string, Column> ByKey = Columns.All.ToDictionary(column => Key(column.Name()));

    private readonly (int Index, ColumnUnit Unit)?[] places = new (int, ColumnUnit)?[Columns.All.Length];

    private Header(SheetRow row, Action<string> warn)
    {
        Row = row;
        List<string> ignored = [];
        for (int index = 0; index < row.Cells.Length; index++)
        {
            (string name, string brackets) = Split(row.Cells[index].Text);
            if (ByKey.TryGetValue(Key(name), out Column column))
            {
                places[(int)column] = places[(int)column] is null
                    ? (index, ColumnUnit.Of(column, brackets))
                    : throw new InvalidDataException($"Row {row.Number} has the column {column.Name()} twice. Remove one.");
            }
            else if (!row.Cells[index].IsEmpty)
            {
                ignored.Add($"'{Spelling.Shorten(row.Cells[index].Text)}'");
                warn(
                    $"The column '{Spelling.Shorten(row.Cells[index].Text)}' is not known, and is ignored. "
                        + $"The nearest known name is {Spelling.Nearest(name, Columns.All.Select(Columns.Name))}."
                );
            }
        }

        Note =
            ignored.Count == 0
                ? string.Empty
                : $" Columns ignored: {Words.List(ignored.Count > 5 ? [.. ignored[..4], $"{ignored.Count - 4} more"] : ignored)}.";
    }

    public SheetRow Row { get; }

    /// <summary>A sentence for every row's message, since an ignored column may be a limit under another name.</summary>
    public string Note { get; }

    public (int Index, ColumnUnit Unit)? this[Column column] => places[(int)column];

    /// <summary>How much a row looks like a header: the number of known columns that it names.</summary>
    public static int Score(SheetRow row) => Named(row).Count();

    public static bool IsComplete(SheetRow row) => !Columns.Required.Except(Named(row)).Any();

    /// <summary>Reads past any title rows, up to and including the header.</summary>
    public static Header Find(IEnumerator<SheetRow> rows, Action<string> warn)
    {
        SheetRow? likeliest = null;
        for (int seen = 0; seen <= InputLimits.TitleRows && rows.MoveNext(); seen++)
        {
            if (IsComplete(rows.Current))
            {
                return new Header(rows.Current, warn);
            }

            likeliest = likeliest is null || Score(rows.Current) > Score(likeliest) ? rows.Current : likeliest;
        }

        throw new InvalidDataException(
            likeliest is null
                ? "The catalogue is empty."
                : "The catalogue needs a header with the columns sku, "
                    + $"demand and order_cost in its first {InputLimits.TitleRows + 1} rows. The nearest is row {likeliest.Number}, "
                    + $"'{Spelling.Shorten(string.Join(", ", likeliest.Cells.Select(cell => cell.Text)))}', "
                    + $"which lacks {Words.List(Columns.Required.Except(Named(likeliest)).Select(Columns.Name))}."
        );
    }

    /// <summary>
    /// The header that a later row is, if it is one. A row of units under this one is refused, since every value would be misread without
    /// it.
    /// </summary>
    public Header? Successor(SheetRow row)
    {
        if (
            row.Number == Row.Number + 1
            && !row.Cells.Any(cell => cell.Text.Any(char.IsAsciiDigit))
            && Columns.All.Any(column => HasUnitFor(column, row))
        )
        {
            throw new InvalidDataException(
                $"Row {row.Number} gives units. Put each in brackets in its header instead, as in 'demand (per week)'."
            );
        }

        return
            Array.Exists(row.Cells, cell => cell.Text.TrimStart('\uFEFF').Equals("sku", StringComparison.OrdinalIgnoreCase))
            && IsComplete(row)
            ? new Header(row, warn: _ => { })
            : null;
    }

    private static IEnumerable<Column> Named(SheetRow row) =>
        row.Cells.Select(cell => Key(Split(cell.Text).Name)).Where(ByKey.ContainsKey).Select(key => ByKey[key]);

    private static (string Name, string Brackets) Split(string header) =>
        header.AsSpan().IndexOfAny('(', '[', '（') is >= 0 and var open
            ? (header[..open], header[(open + 1)..].TrimEnd(')', ']', '）'))
            : (header, string.Empty);

    /// <summary>A name without its case, spaces or underscores. A Turkish spreadsheet changes the case of i to İ and of I to ı.</summary>
    private static string Key(string name) =>
        string.Concat(
            name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('_' or '-' or '\uFEFF' or '\u200B'))
                .Select(letter => letter is 'İ' or 'ı' ? 'I' : char.ToUpperInvariant(letter))
        );

    private bool HasUnitFor(Column column, SheetRow row) =>
        column != Column.Sku
        && this[column] is { Index: var index }
        && index < row.Cells.Length
        && ColumnUnit.Of(column, row.Cells[index].Text) is { Days: not null } or { IsPercent: true };
}
