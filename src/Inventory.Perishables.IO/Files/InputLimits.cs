namespace Inventory.Perishables.IO;

/// <summary>
/// The most that the readers accept. Each is far above real use, and keeps a damaged or hostile file from exhausting memory.
/// </summary>
internal static class InputLimits
{
    /// <summary>Characters in a line of JSON Lines or a row of a catalogue.</summary>
    public const int LineLength = 1_000_000;

    /// <summary>Characters in a .json file, which is read whole.</summary>
    public const int DocumentLength = 50_000_000;

    /// <summary>Levels of JSON, or of a workbook's XML.</summary>
    public const int Nesting = 64;

    /// <summary>Price tiers, holding steps, coefficients or factors in one list.</summary>
    public const int ListLength = 1000;

    public const int Columns = 1000;

    /// <summary>Rows above a catalogue's header.</summary>
    public const int TitleRows = 100;

    /// <summary>Bytes in a workbook once it is unpacked.</summary>
    public const long WorkbookSize = 500_000_000;
}
