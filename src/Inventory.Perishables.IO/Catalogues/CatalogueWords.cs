using System.Text.RegularExpressions;

namespace Inventory.Perishables.IO;

/// <summary>The library's messages for the reader of a catalogue, who knows its columns and counts in days.</summary>
internal static partial class CatalogueWords
{
    private static readonly PlainWording Wording = new("day", ColumnOf);

    public static string Of(string message) => Wording.Retell(message);

    /// <summary>A shelf's period is a day.</summary>
    public static string OfShelf(string message) => Of(Period().Replace(message, "day"));

    /// <summary>What a group pays for a delivery is not the order_cost of any row.</summary>
    public static string OfGroup(string message) =>
        Of(message.Replace("the group's orderCost", $"the {Column.DeliveryCost.Name()}", StringComparison.Ordinal));

    private static string? ColumnOf(string field) => field is "cycleStep" ? Column.OrderEvery.Name() : ColumnNames.OwnColumn(field)?.Name();

    [GeneratedRegex(@"\bperiod")]
    private static partial Regex Period();
}
