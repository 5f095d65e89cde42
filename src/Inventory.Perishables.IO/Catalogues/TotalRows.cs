using System.Text.RegularExpressions;

namespace Inventory.Perishables.IO;

/// <summary>Tells rows that add up others from items. A name alone is no proof, since there is a yoghurt called Total.</summary>
internal sealed partial class TotalRows
{
    private const string Names =
        "totals?|totale|totaal|sub-? ?total|grand total|sum|summe|zwischensumme|gesamt|gesamtsumme|suma|razem|合计|总计|合計|итого";

    /// <summary>A total may be shown with fewer digits than its parts.</summary>
    private const double Rounding = 0.002;

    private static readonly Column[] Summed = [Column.Demand, Column.OnHand, Column.OrderCost, Column.UnitCost, Column.Price];

    private readonly Sums all = new();
    private Sums group = new();

    /// <summary>Whether a text says "total" and nothing else.</summary>
    public static bool IsLabel(string? text) => text is not null && Label().IsMatch(text);

    /// <summary>Whether a label could also be the whole name of a product.</summary>
    public static bool CouldBeName(string label) => label.ToUpperInvariant() is "TOTAL" or "SUM" or "SUMA";

    /// <summary>The rows, without those that are called a total or nothing, and hold the sums of the rows above.</summary>
    public static IEnumerable<RowValues> Without(IEnumerable<RowValues> rows)
    {
        var totals = new TotalRows();
        return rows.Where(row => !totals.Takes(row));
    }

    private static double? ValueOf(RowValues row, Column column)
    {
        try
        {
            return row[column];
        }
        catch (InvalidDataException)
        {
            // The row is refused, with this same complaint, when it is planned.
            return null;
        }
    }

    [GeneratedRegex($@"^[\s*=]*({Names})[\s*=:：]*\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Label();

    [GeneratedRegex($@"\b({Names})\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Mention();

    private bool Takes(RowValues row)
    {
        double?[] values = Array.ConvertAll(Summed, column => ValueOf(row, column));
        bool isSuspect = row.Sku.Length == 0 || Mention().IsMatch(row.Sku);
        if (isSuspect && (group.AddUpTo(values, row.Sku) || all.AddUpTo(values, row.Sku)))
        {
            group = new Sums();
            return true;
        }

        all.Add(values);
        group.Add(values);
        return false;
    }

    private sealed class Sums
    {
        private readonly double[] sums = new double[Summed.Length];
        private int rows;

        public void Add(double?[] values)
        {
            rows++;
            for (int i = 0; i < sums.Length; i++)
            {
                sums[i] += values[i] ?? 0;
            }
        }

        /// <summary>
        /// A row that is plainly called a total need match only in its first figure. Any other must match in all. One row above proves
        /// little, since two items may well sell alike.
        /// </summary>
        public bool AddUpTo(double?[] values, string name)
        {
            bool[] matches =
            [
                .. values
                    .Zip(sums)
                    .Where(pair => pair.First > 0)
                    .Select(pair => Math.Abs(pair.First!.Value - pair.Second) <= Rounding * pair.Second),
            ];
            bool matchesInAll = !matches.Contains(false),
                isSure = IsLabel(name) ? rows > 1 || matchesInAll || !CouldBeName(name) : rows > 1 && matchesInAll;
            return matches is [true, ..] && isSure;
        }
    }
}
