namespace Inventory.Perishables.Files;

/// <summary>Users' text in CSV output.</summary>
internal static class CsvText
{
    /// <summary>Puts an apostrophe before text that a spreadsheet would run as a formula.</summary>
    public static string Inert(string text) => text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
}
