using System.Text;

namespace Inventory.Perishables.IO;

/// <summary>
/// Finds a catalogue's skus in another file. Programs change the case of a code and drop its leading zeros, so a sku that is not there as
/// written is matched without them, if only one could be meant.
/// </summary>
internal sealed class SkuIndex
{
    private readonly Dictionary<string, string> matches = [];

    public SkuIndex(IReadOnlySet<string> catalogue, IReadOnlyCollection<string> file)
    {
        foreach (string sku in file.Where(catalogue.Contains))
        {
            matches[sku] = sku;
        }

        ILookup<string, string> unmatched = catalogue.Where(sku => !matches.ContainsKey(sku)).ToLookup(Loose);
        foreach (IGrouping<string, string> alike in file.Where(sku => !catalogue.Contains(sku)).GroupBy(Loose))
        {
            if (alike.Count() == 1 && unmatched[alike.Key].ToArray() is [var meant])
            {
                matches[meant] = alike.First();
            }
        }

        Unknown = [.. file.Except(matches.Values).Where(sku => !TotalRows.IsLabel(sku))];
    }

    /// <summary>The file's skus that no row of the catalogue has.</summary>
    public string[] Unknown { get; }

    /// <summary>How the file writes a catalogue's sku, or null if it does not have it.</summary>
    public string? Find(string sku) => matches.GetValueOrDefault(sku);

    private static string Loose(string sku)
    {
        string plain = string.Concat(
            sku.EnumerateRunes().Select(rune => Rune.IsWhiteSpace(rune) ? string.Empty : Rune.ToUpperInvariant(rune).ToString())
        );
        return plain.All(char.IsAsciiDigit) ? plain.TrimStart('0') : plain;
    }
}
