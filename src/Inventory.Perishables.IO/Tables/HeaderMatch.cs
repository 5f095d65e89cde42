namespace Inventory.Perishables.IO;

/// <summary>A header of a file, and the column that it was taken for.</summary>
public sealed record HeaderMatch
{
    internal HeaderMatch(string header, string? column) => (Header, Column) = (header, column);

    /// <summary>The header as the file has it.</summary>
    public string Header { get; }

    /// <summary>The column's own name, such as "pack_size", or null if the header is ignored.</summary>
    public string? Column { get; }

    /// <summary>Such as "Case Pack: pack_size" or "Aisle: ignored".</summary>
    public override string ToString() => $"{Header}: {Column ?? "ignored"}";
}
