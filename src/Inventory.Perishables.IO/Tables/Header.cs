namespace Inventory.Perishables.IO;

/// <summary>A header row: where each column is, and in what unit.</summary>
internal sealed class Header
{
    private const int MostNamed = 5;

    private readonly (int Index, Naming Naming)?[] places = new (int, Naming)?[Columns.All.Length];
    private readonly List<string> warnings = [];
    private readonly Layout layout;

    public Header(SheetRow row, Layout layout)
    {
        (Row, this.layout) = (row, layout);
        Naming?[] namings = [.. row.Cells.Select(cell => layout.Names.Find(cell.Text))];
        HashSet<Column> named = [.. namings.OfType<Naming>().Select(naming => naming.Column)];
        (Rank, IsWide) = (layout.Rank(named), layout.IsWide(named));
        foreach (
            int index in Enumerable
                .Range(0, namings.Length)
                .Where(index => namings[index] is not null)
                .OrderBy(index => namings[index]!.Rank)
        )
        {
            Place(index, namings[index]!);
        }

        HashSet<int> taken = [.. Placed.Select(column => this[column]!.Value.Index)];
        int[] others =
        [
            .. Enumerable
                .Range(0, namings.Length)
                .Where(i => !taken.Contains(i) && !row[i].IsEmpty && !layout.Names.IsSetAside(row[i].Text)),
        ];
        ItemIndexes = IsWide ? [.. others.Where(index => namings[index]?.Column != Column.Date)] : [];
        NameIndex = IsWide ? null : others.Where(index => Synonyms.Lists(Synonyms.ItemNames, row[index].Text)).Cast<int?>().LastOrDefault();
        others = [.. others.Where(index => index != NameIndex)];
        NumberIndexes = [.. Placed.Where(Columns.IsNumber).Select(column => this[column]!.Value.Index), .. ItemIndexes];
        if (!IsWide)
        {
            WarnOf(others, namings);
        }
    }

    public SheetRow Row { get; }

    public int Rank { get; }

    public bool IsWide { get; }

    /// <summary>In a wide table, the places of the items' columns.</summary>
    public int[] ItemIndexes { get; }

    /// <summary>The place of the items' names, if they stand beside their codes.</summary>
    public int? NameIndex { get; }

    public int[] NumberIndexes { get; }

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Why the file cannot be read under this header, if it cannot.</summary>
    public string? Fault { get; private set; }

    /// <summary>A sentence for every row's message, since an ignored column may be a limit under another name.</summary>
    public string Note { get; private set; } = string.Empty;

    /// <summary>Each header of the file with the column that it was taken for.</summary>
    public IReadOnlyList<HeaderMatch> Matches
    {
        get
        {
            Dictionary<int, string> columns = Placed.ToDictionary(column => this[column]!.Value.Index, Columns.Name);
            Array.ForEach(ItemIndexes, index => columns[index] = Column.Quantity.Name());
            if (NameIndex is { } names)
            {
                columns[names] = "description";
            }

            IEnumerable<int> indexes = Enumerable.Range(0, Row.Cells.Length).Where(index => !Row[index].IsEmpty);
            return [.. indexes.Select(index => new HeaderMatch(Row[index].Text, columns.GetValueOrDefault(index)))];
        }
    }

    /// <summary>What the headers say that the goods are counted in, if they say.</summary>
    public string? Measure =>
        Placed.Select(column => this[column]!.Value.Naming.Unit.Measure).FirstOrDefault(measure => measure is not null);

    private IEnumerable<Column> Placed => Columns.All.Where(column => this[column] is not null);

    public (int Index, Naming Naming)? this[Column column] => places[(int)column];

    /// <summary>
    /// The header that a later row is, if it is one. Exports that were joined end to end repeat theirs, perhaps in another order.
    /// </summary>
    public Header? Successor(SheetRow row)
    {
        RefuseUnitsIn(row);
        Column key = IsWide ? Column.Date : Column.Sku;
        foreach (Cell cell in row.Cells)
        {
            ReadOnlySpan<char> text = cell.Text.AsSpan().TrimStart('\uFEFF');
            bool namesKey =
                text.Equals(key.Name(), StringComparison.OrdinalIgnoreCase)
                || text.Equals(Row[this[key]!.Value.Index].Text, StringComparison.OrdinalIgnoreCase);
            if (namesKey && layout.Rank(layout.Named(row)) > 0)
            {
                return new Header(row, layout);
            }
        }

        return null;
    }

    private void Place(int index, Naming naming)
    {
        if (this[naming.Column] is not { } earlier)
        {
            places[(int)naming.Column] = (index, naming);
        }
        else if (earlier.Naming.Rank == naming.Rank && naming.Rank <= Naming.OwnName)
        {
            Fault ??= $"Row {Row.Number} has the column {naming.Column.Name()} twice. Remove one.";
        }
    }

    private void WarnOf(int[] others, Naming?[] namings)
    {
        string ignored = Words.Some(others.Select(index => $"'{Spelling.Shorten(Row[index].Text)}'"), MostNamed);
        Note = others.Length == 0 ? string.Empty : $"Columns ignored: {ignored}.";
        warnings.AddRange(others.Select(index => Ignoring(Row[index].Text, namings[index])).OfType<string>());
        if (warnings.Count < others.Length)
        {
            warnings.Add(Note);
        }

        if (
            this[Column.Quantity] is { Index: var sold, Naming.Rank: > Naming.OwnName }
            && Synonyms.Lists(Synonyms.DoubtfulQuantities, Row[sold].Text)
        )
        {
            warnings.Add($"The column '{Row[sold].Text}' is taken as the units sold. If it is money, map another header to quantity.");
        }
    }

    private string? Ignoring(string header, Naming? naming)
    {
        string name = Spelling.Shorten(header);
        if (naming is not null)
        {
            string taken = Spelling.Shorten(Row[this[naming.Column]!.Value.Index].Text);
            return $"The column '{name}' is ignored, since '{taken}' is taken as {naming.Column.Name()}.";
        }

        if (layout.Names.Likely(header) is { } likely && this[likely] is null)
        {
            return $"The column '{name}' is not known, and is ignored. The nearest known name is {likely.Name()}.";
        }

        return layout.WarnsOfEveryColumn ? $"The column '{name}' is not known, and is ignored." : null;
    }

    /// <summary>Every value would be misread without a row of units under the header, so one is refused.</summary>
    private void RefuseUnitsIn(SheetRow row)
    {
        if (row.Number != Row.Number + 1 || row.Cells.Any(cell => cell.Text.Any(char.IsAsciiDigit)))
        {
            return;
        }

        bool HasUnit(Column column) =>
            row[this[column]!.Value.Index] is { IsBlank: false, Stored: not { IsRepeat: true } } cell
            && Unit.Of(column, cell.Text) is { Days: not null } or { IsPercent: true };
        if (Placed.Any(HasUnit))
        {
            throw new InvalidDataException(
                $"Row {row.Number} gives units. Put each in brackets in its header instead, as in 'demand (per week)'."
            );
        }
    }
}
