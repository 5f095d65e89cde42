using System.Globalization;

namespace Inventory.Perishables.IO;

/// <summary>Dates in messages and files.</summary>
internal static class Dates
{
    public static string Iso(this DateOnly date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
}
