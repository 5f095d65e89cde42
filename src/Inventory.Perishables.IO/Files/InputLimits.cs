namespace Inventory.Perishables.IO;

/// <summary>The most that the readers accept. Each is far above real use, and keeps a damaged or hostile file from exhausting memory.</summary>
internal static class InputLimits
{
    /// <summary>Characters in a line of JSON Lines or a row of a catalogue.</summary>
    public const int LineLength = 1_000_000;

    /// <summary>Characters in a .json file, which is read whole.</summary>
    public const int DocumentLength = 50_000_000;

    public const int JsonDepth = 64;

    /// <summary>Price tiers, holding steps, coefficients or factors in one list.</summary>
    public const int ListLength = 1000;

    public const int Columns = 1000;

    /// <summary>Bytes in a workbook once it is unpacked.</summary>
    public const long WorkbookSize = 1_000_000_000;
}
