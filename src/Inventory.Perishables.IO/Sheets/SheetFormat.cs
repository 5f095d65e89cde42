namespace Inventory.Perishables.IO;

/// <summary>The formats in which plans are written. Input is recognised by its content.</summary>
public enum SheetFormat
{
    /// <summary>Comma-separated UTF-8 with decimal points.</summary>
    Csv,

    /// <summary>An Excel workbook.</summary>
    Xlsx,
}
