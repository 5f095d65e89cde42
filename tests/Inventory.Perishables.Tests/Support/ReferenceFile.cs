using System.Collections.Concurrent;
using System.Text;
using System.Text.Json.Nodes;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests;

/// <summary>The files in Reference/, whose values come from an independent SciPy evaluator and from the papers.</summary>
internal static class ReferenceFile
{
    private static readonly ConcurrentDictionary<string, string[]> Cache = new();

    public static string PathOf(string name) => Path.Combine(AppContext.BaseDirectory, "Reference", name);

    public static string[] Lines(string name) => Cache.GetOrAdd(name, key => File.ReadAllLines(PathOf(key)));

    public static TheoryData<string> Ids(string name) => [.. Lines(name).Select(line => (string)JsonNode.Parse(line)!["id"]!)];

    public static JsonNode Case(string name, string id) =>
        JsonNode.Parse(Lines(name).Single(line => line.StartsWith($"{{\"id\": \"{id}\"", StringComparison.Ordinal)))!;

    public static ScenarioAnswer[] Answer(string text, ScenarioFormat format = ScenarioFormat.JsonLines) =>
        [.. new ScenarioFile(new MemoryStream(Encoding.UTF8.GetBytes(text)), format).Answer()];

    public static double Number(this JsonNode node, string name) => (double)node[name]!;

    /// <summary>The sum of a reference plan's ledger lines, per unit time: the scale against which money is compared.</summary>
    public static double Turnover(this JsonNode plan) =>
        plan["perCycle"]!.AsObject().Sum(line => Math.Abs((double)line.Value!)) / plan["policy"]!.Number("cycleLength");
}
