using System.Globalization;
using System.Text.Json.Nodes;

namespace Inventory.Samples.Papers;

/// <summary>One row of a paper: its parameters under the paper's symbols, and the figures printed for them.</summary>
internal sealed record PrintedRow(string Paper, string Where, JsonObject Parameters, JsonObject Printed)
{
    public static IReadOnlyList<PrintedRow> All { get; } = Load();

    public double this[string symbol] => (double)Parameters[symbol]!;

    public static PrintedRow Parse(string line)
    {
        JsonNode row = JsonNode.Parse(line)!;
        return new PrintedRow((string)row["paper"]!, (string)row["where"]!, row["parameters"]!.AsObject(), row["printed"]!.AsObject());
    }

    /// <summary>
    /// A printed figure beside a computed one. The papers cut digits off, so by default they agree within one unit of the last digit.
    /// </summary>
    public Figure Compare(string key, string name, double? computed, double? tolerance = null)
    {
        string printed = ((double)Printed[key]!).ToString(CultureInfo.InvariantCulture);
        int decimals = printed.Split('.') is [_, var digits] ? digits.Length : 0;
        return new Figure(name, printed, computed, tolerance ?? Math.Pow(10, -decimals));
    }

    /// <summary>The row's place, with the parameters in which it differs from another.</summary>
    public string WhereAgainst(PrintedRow other, params string[] always) =>
        string.Join(
            ", ",
            [
                Where,
                .. Parameters
                    .Select(pair => pair.Key)
                    .Where(symbol => always.Contains(symbol) || this[symbol] != other[symbol])
                    .Select(symbol => FormattableString.Invariant($"{symbol} = {this[symbol]}")),
            ]
        );

    private static PrintedRow[] Load()
    {
        using var reader = new StreamReader(typeof(PrintedRow).Assembly.GetManifestResourceStream("printed.jsonl")!);
        return [.. reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(Parse)];
    }
}
