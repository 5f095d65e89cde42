using System.Text;

namespace Inventory.Perishables.IO;

/// <summary>What a reader of sheets must know of the table that it looks for, to choose a delimiter or a worksheet.</summary>
internal interface ISheetContent
{
    /// <summary>What the table is, as in "a catalogue".</summary>
    string Noun { get; }

    int MostColumns { get; }

    Encoding? Encoding { get; }

    /// <summary>How much a row looks like the header: the number of known columns that it names.</summary>
    int Score(SheetRow row);

    /// <summary>How well some rows start the table: 0 if they have no header, more with one, and most with data under it.</summary>
    int Fit(IEnumerable<SheetRow> rows);
}
