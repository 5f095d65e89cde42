using System.IO.Compression;
using System.Xml;

namespace Inventory.Perishables.IO;

/// <summary>What must be known of a workbook before its cells can be trusted, and that the reader of cells does not tell.</summary>
internal sealed class WorkbookCheck
{
    private const int MostColumns = 16_384;

    private readonly Dictionary<string, string> relationOfSheet = [];
    private readonly Dictionary<string, string> partOfRelation = [];
    private readonly Dictionary<string, Formulas> formulasOfPart = new(StringComparer.OrdinalIgnoreCase);
    private bool asksForCalculation;
    private bool namesItsProgram;

    /// <summary>Refuses a workbook that unpacks past the limit or is damaged, and finds its formulas.</summary>
    public WorkbookCheck(Stream stream)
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

        foreach (ZipArchiveEntry entry in archive.Entries.Where(entry => HasEnding(entry, ".xml") || HasEnding(entry, "workbook.xml.rels")))
        {
            using var reader = XmlReader.Create(
                entry.Open(),
                new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit }
            );
            Formulas formulas = Scan(reader);
            if (formulas.Count > 0)
            {
                formulasOfPart[entry.Name] = formulas;
            }
        }
    }

    /// <summary>Refuses, by name, the other formats that are zip archives.</summary>
    public static void RequireExcel(Stream stream)
    {
        string[] names;
        try
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            names = [.. archive.Entries.Select(entry => entry.FullName.TrimStart('/'))];
        }
        catch (Exception error) when (error is InvalidDataException or ArgumentException or IOException)
        {
            throw new InvalidDataException($"The workbook cannot be read: {error.Message}", error);
        }

        bool Has(string start) => Array.Exists(names, name => name.StartsWith(start, StringComparison.OrdinalIgnoreCase));
        if (Has("xl"))
        {
            return;
        }

        (string Part, string Format)[] formats =
        [
            ("content.xml", "an OpenDocument file, such as LibreOffice's .ods"),
            ("Index/", "an Apple Numbers file"),
            ("word/", "a Word document"),
            (string.Empty, "a zip archive"),
        ];
        throw Sheet.OtherFormat(Array.Find(formats, format => Has(format.Part)).Format ?? "an empty zip archive");
    }

    /// <summary>
    /// The columns, by row and from 0, of a sheet's formulas that have no true result. Programs that write formulas without working them
    /// out save no result, or save 0 and ask for a calculation on opening, or save 0 for all and do not name themselves.
    /// </summary>
    public ILookup<int, int> UncalculatedIn(string sheet)
    {
        string part = partOfRelation.GetValueOrDefault(relationOfSheet.GetValueOrDefault(sheet, string.Empty), string.Empty);
        Formulas formulas = formulasOfPart.GetValueOrDefault(part) ?? new Formulas();
        bool zerosArePlaceholders =
            asksForCalculation || (!namesItsProgram && formulas.Count == formulas.Unsaved.Count + formulas.Zero.Count);
        return formulas.Unsaved.Concat(zerosArePlaceholders ? formulas.Zero : []).ToLookup(cell => cell.Row, cell => cell.Column);
    }

    private static bool HasEnding(ZipArchiveEntry entry, string ending) =>
        entry.FullName.EndsWith(ending, StringComparison.OrdinalIgnoreCase);

    /// <summary>The column of a reference such as AB12, from 0. A cell with none follows the one before it.</summary>
    private static int ColumnOf(string? reference, int before)
    {
        int column = 0;
        foreach (char letter in (reference ?? string.Empty).TakeWhile(char.IsAsciiLetter))
        {
            column = Math.Min(MostColumns, (26 * column) + char.ToUpperInvariant(letter) - 'A' + 1);
        }

        return column > 0 ? column - 1 : Math.Min(MostColumns - 1, before + 1);
    }

    private static int RowOf(string? reference, int before)
    {
        long number = long.TryParse(reference, out long given) ? given : before + 2;
        return number <= XlsxSheet.MostRows
            ? (int)Math.Max(0, number - 1)
            : throw new InvalidDataException($"it has a row {number}, past the last that a sheet can have.");
    }

    private Formulas Scan(XmlReader reader)
    {
        var formulas = new Formulas();
        (int row, int column, bool isText, bool hasFormula, bool inValue, string? result) = (-1, -1, false, false, false, null);
        while (reader.Read())
        {
            if (reader.Depth > InputLimits.Nesting)
            {
                throw new InvalidDataException("its XML is nested too deeply.");
            }

            switch (reader.NodeType, reader.LocalName)
            {
                case (XmlNodeType.Element, "row"):
                    (row, column) = (RowOf(reader.GetAttribute("r"), row), -1);
                    break;
                case (XmlNodeType.Element, "c"):
                    (column, isText) = (ColumnOf(reader.GetAttribute("r"), column), reader.GetAttribute("t") is "str" or "inlineStr");
                    (hasFormula, result) = (false, null);
                    break;
                case (XmlNodeType.Element, "f"):
                    hasFormula = true;
                    break;
                case (XmlNodeType.Element, "v" or "is"):
                    (inValue, result) = (!reader.IsEmptyElement, isText ? string.Empty : null);
                    break;
                case (XmlNodeType.Text, _) when inValue && hasFormula:
                    result = reader.Value;
                    break;
                case (XmlNodeType.EndElement, "v" or "is"):
                    inValue = false;
                    break;
                case (XmlNodeType.EndElement, "c") when hasFormula:
                    formulas.Add(row, column, result);
                    break;
                case (XmlNodeType.Element, _):
                    NoteLayout(reader);
                    break;
            }
        }

        return formulas;
    }

    private void NoteLayout(XmlReader reader)
    {
        switch (reader.LocalName)
        {
            case "sheet" when reader.GetAttribute("name") is { } name:
                while (reader.MoveToNextAttribute())
                {
                    if (reader.LocalName == "id")
                    {
                        relationOfSheet[name] = reader.Value;
                    }
                }

                break;
            case "Relationship" when reader.GetAttribute("Id") is { } relation:
                partOfRelation[relation] = (reader.GetAttribute("Target") ?? string.Empty).Split('/', '\\')[^1];
                break;
            case "calcPr":
                asksForCalculation = reader.GetAttribute("fullCalcOnLoad") is "1" or "true";
                break;
            case "fileVersion":
                namesItsProgram = true;
                break;
        }
    }

    private sealed class Formulas
    {
        public int Count { get; private set; }

        public List<(int Row, int Column)> Unsaved { get; } = [];

        public List<(int Row, int Column)> Zero { get; } = [];

        public void Add(int row, int column, string? result)
        {
            Count++;
            if (result is null)
            {
                Unsaved.Add((row, column));
            }
            else if (result is "0" or "0.0")
            {
                Zero.Add((row, column));
            }
        }
    }
}
