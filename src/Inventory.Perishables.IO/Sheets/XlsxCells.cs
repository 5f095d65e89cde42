using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;
using ExcelNumberFormat;

namespace Inventory.Perishables.IO;

/// <summary>Reads the cells of a workbook's current row, with what their number formats add to them.</summary>
internal sealed partial class XlsxCells(IExcelDataReader reader)
{
    /// <summary>A number with more digits than the longest bar codes have is no code.</summary>
    private const double LargestCode = 1e18;

    private readonly Dictionary<string, Format> formats = [];

    public static Cell Uncalculated { get; } =
        new(
            "=",
            new StoredValue(Fault: "has a formula that was never calculated. Open the workbook in a spreadsheet program and save it again.")
        );

    public Cell At(int index)
    {
        if (reader.GetCellError(index) is { } error)
        {
            return new Cell($"#{error}");
        }

        return reader.GetValue(index) switch
        {
            double number => Formatted(number, reader.GetNumberFormatString(index, CultureInfo.InvariantCulture) ?? string.Empty),
            DateTime date => new Cell(DateOnly.FromDateTime(date).Iso()),
            var other => new Cell(Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? string.Empty),
        };
    }

    /// <summary>
    /// Quoted text, an escaped letter, a [$€-407] currency, and then what shows nothing: padding, fills, colours and conditions.
    /// </summary>
    [GeneratedRegex(
        """ "(?<text>[^"]*)" | \\(?<text>.) | \[\$(?<text>[^\]-]*)[^\]]*\] | (?<text>\p{Sc}) | _. | \*. | \[[^\]]*\] """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Literals();

    private Cell Formatted(double number, string code)
    {
        if (!formats.TryGetValue(code, out Format? format))
        {
            formats[code] = format = new Format(code);
        }

        if (format.IsScaled)
        {
            return new Cell($"{Words.Number(100 * number)}%", new StoredValue(100 * number, $"% {format.Label}"));
        }

        bool isWhole = double.IsInteger(number) && Math.Abs(number) < LargestCode;
        string text = isWhole ? format.Shown(number) : Words.Exact(number);
        return new Cell(text, new StoredValue(number, format.Label));
    }

    private sealed class Format
    {
        private readonly NumberFormat? codeFormat;

        public Format(string code)
        {
            // Sections for negative numbers and for zero add only signs and dashes. A quoted or escaped % is a label, and scales nothing.
            string masked = Literals().Replace(code, match => new string(' ', match.Length));
            int end = masked.Contains(';', StringComparison.Ordinal) ? masked.IndexOf(';', StringComparison.Ordinal) : code.Length;
            Label = string.Concat(Literals().Matches(code[..end]).Select(match => match.Groups["text"].Value)).Trim(' ', '-', '(', ')');
            IsScaled = masked[..end].Contains('%', StringComparison.Ordinal);

            // A code such as 000-123 is often the number 123 in a format. One with decimals, groups or an exponent is for amounts.
            bool isForCodes = masked.AsSpan().ContainsAny('0', '#') && !masked.Any(".,Ee?/".Contains);
            codeFormat = isForCodes && new NumberFormat(code) is { IsValid: true } parsed ? parsed : null;
        }

        public bool IsScaled { get; }

        public string Label { get; }

        public string Shown(double whole) =>
            codeFormat?.Format(whole, CultureInfo.InvariantCulture).Trim() is { Length: > 0 } shown && shown.Any(char.IsAsciiDigit)
                ? shown
                : whole.ToString("F0", CultureInfo.InvariantCulture);
    }
}
