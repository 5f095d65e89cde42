using System.IO.Compression;
using System.Xml;

namespace Inventory.Perishables.IO;

/// <summary>What must be true of a workbook before its cells can be trusted.</summary>
internal static class WorkbookCheck
{
    /// <summary>
    /// Refuses a workbook that unpacks past the limit, is damaged, or has a formula with no saved result, which would read as an empty
    /// cell.
    /// </summary>
    public static void Run(Stream stream)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);

        // The runtime unpacks no more of an entry than it declares, so the declared sizes are a true bound.
        double size = archive.Entries.Sum(entry => (double)entry.Length);
        if (size > InputLimits.WorkbookSize)
        {
            throw new InvalidDataException(
                $"it unpacks to {size:0} bytes, and at most {InputLimits.WorkbookSize} are allowed. "
                    + "Save the sheet as CSV, which has no such limit."
            );
        }

        foreach (
            ZipArchiveEntry entry in archive.Entries.Where(entry => entry.FullName.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
        )
        {
            using var reader = XmlReader.Create(
                entry.Open(),
                new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit }
            );
            Scan(reader);
        }
    }

    private static void Scan(XmlReader reader)
    {
        (string? cell, bool isText, bool awaitsResult, bool inValue) = (null, false, false, false);
        while (reader.Read())
        {
            if (reader.Depth > InputLimits.Nesting)
            {
                throw new InvalidDataException("its XML is nested too deeply.");
            }

            switch (reader.NodeType, reader.LocalName)
            {
                case (XmlNodeType.Element, "row")
                    when long.TryParse(reader.GetAttribute("r"), out long number) && number > XlsxSheet.MostRows:
                    throw new InvalidDataException($"it has a row {number}, past the last that a sheet can have.");
                case (XmlNodeType.Element, "c"):
                    (cell, isText, awaitsResult) = (reader.GetAttribute("r"), reader.GetAttribute("t") is "str" or "inlineStr", false);
                    break;
                case (XmlNodeType.Element, "f"):
                    awaitsResult = true;
                    break;
                case (XmlNodeType.Element, "v" or "is"):
                    (inValue, awaitsResult) = (!reader.IsEmptyElement, awaitsResult && !isText);
                    break;
                case (XmlNodeType.Text, _) when inValue:
                    awaitsResult = false;
                    break;
                case (XmlNodeType.EndElement, "v" or "is"):
                    inValue = false;
                    break;
                case (XmlNodeType.EndElement, "c") when awaitsResult:
                    throw new InvalidDataException(
                        $"cell {cell} has a formula with no saved result. Open the workbook in a spreadsheet program and save it again."
                    );
            }
        }
    }
}
