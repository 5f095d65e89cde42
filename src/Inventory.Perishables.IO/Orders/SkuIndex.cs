namespace Inventory.Perishables.IO;

/// <summary>
/// Finds a catalogue's skus in another file. Programs and people change the case of a code and drop its leading zeros, so a spelling that
/// the catalogue lacks is matched without them, if only one item could be meant.
/// </summary>
internal sealed class SkuIndex
{
    private readonly ILookup<string?, string> spellings;

    public SkuIndex(IReadOnlySet<string> catalogue, IReadOnlyCollection<string> file)
    {
        ILookup<string, string> alike = (file.Count > 0 ? catalogue : Enumerable.Empty<string>()).ToLookup(Loose);
        string? Meant(string sku) => alike[Loose(sku)].ToArray() is [var only] ? only : null;
        spellings = file.ToLookup(sku => catalogue.Contains(sku) ? sku : Meant(sku));
    }

    /// <summary>The file's skus that no row of the catalogue has.</summary>
    public string[] Unknown => [.. spellings[null].Where(sku => !TotalRows.IsLabel(sku))];

    /// <summary>Every way in which the file writes a catalogue's sku.</summary>
    public string[] Find(string sku) => [.. spellings[sku]];

    private static string Loose(string sku)
    {
        string plain = string.Concat(Spelling.Narrow(sku).Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();
        return plain.All(char.IsAsciiDigit) ? plain.TrimStart('0') : plain;
    }
}
