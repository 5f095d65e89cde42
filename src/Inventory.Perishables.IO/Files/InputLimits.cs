namespace Inventory.Perishables.IO;

/// <summary>
/// The most that the readers accept. Each is far above real use, and keeps a damaged or hostile file from exhausting memory.
/// </summary>
internal static class InputLimits
{
    /// <summary>Characters in a row of a catalogue. A value of JSON may take the bytes that so many could need.</summary>
    public const int LineLength = 1_000_000;

    /// <summary>Characters in a .json file, which is held whole.</summary>
    public const int DocumentLength = 50_000_000;

    /// <summary>Items of its array. No more cycles than this fit in those characters, so a longer list is of something else.</summary>
    public const int DocumentScenarios = 500_000;

    /// <summary>Levels of JSON, or of a workbook's XML.</summary>
    public const int Nesting = 64;

    /// <summary>Price tiers, holding steps, coefficients or factors in one list.</summary>
    public const int ListLength = 1000;

    /// <summary>Items of one group, and capacities.</summary>
    public const int GroupItems = 100_000;
    public const int Capacities = 100;

    public const int Columns = 1000;

    /// <summary>Columns of sales, which may have one for each item.</summary>
    public const int SalesColumns = 50_000;

    /// <summary>Bytes of rows or lines that are read ahead and held at one time.</summary>
    public const int HeldRowBytes = 4_000_000;

    /// <summary>Rows above a header.</summary>
    public const int TitleRows = 100;

    /// <summary>Bytes in a workbook once it is unpacked.</summary>
    public const long WorkbookSize = 500_000_000;

    /// <summary>
    /// Values in one scenario: enough for the longest replay, or fewer where the heap is limited. A value takes about 100 bytes as a field,
    /// as much again in the answer, and several scenarios are answered at once.
    /// </summary>
    public static readonly long ScenarioValues = Math.Min(2_500_000, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 1000);

    /// <summary>Characters in a line of JSON Lines: about what those values take, since a whole group is one line.</summary>
    public static readonly long ScenarioLineLength = Math.Max(LineLength, 8 * ScenarioValues);
}
