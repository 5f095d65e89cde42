using System.Buffers;

namespace Inventory.Perishables.Files;

/// <summary>Users' text in CSV output.</summary>
internal static class CsvText
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(",;\t\"\r\n");

    /// <summary>Semicolons and tabs are quoted too, or a spreadsheet that splits at them could start a formula in mid-text.</summary>
    public static bool NeedsQuotes(string? text) => text.AsSpan().ContainsAny(Separators);

    /// <summary>Puts an apostrophe before text that a spreadsheet would run as a formula.</summary>
    public static string Inert(string text) => text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
}
