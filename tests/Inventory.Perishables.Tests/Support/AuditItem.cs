using System.Text.Json.Nodes;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests;

/// <summary>A problem to audit, with the rough length, sales and unit cost of one of its cycles.</summary>
internal sealed record AuditItem(Problem Problem, double Time, double Quantity, double Money)
{
    /// <summary>The same problem in other units, and what that multiplies its objective by.</summary>
    public (Problem Problem, double Factor)? InOtherUnits { get; init; }

    /// <summary>A quarter of the seeds each are plain, round, busy, or both.</summary>
    public static AuditItem Random(int seed) => Random(seed, (Flavours)(seed % 4));

    /// <summary>Half of the seeds are round, and one in five is busy.</summary>
    public static AuditItem WithTerms(int seed) =>
        Random(seed, Flavours.Terms | (Flavours)(seed % 2) | (seed % 5 == 0 ? Flavours.Busy : Flavours.None));

    /// <summary>A line of hard.jsonl.</summary>
    public static AuditItem Stored(string id)
    {
        JsonNode line = ReferenceFile.Case("hard.jsonl", id),
            scale = line["scale"]!;
        return new(Scenario.FromJson(line.ToJsonString()).Problem!, scale.Number("time"), scale.Number("quantity"), scale.Number("money"));
    }

    /// <summary>The item as a line for hard.jsonl.</summary>
    public string ToJson(string id)
    {
        JsonNode line = JsonNode.Parse((new Scenario(Problem) { Id = id }).ToJson())!;
        line["scale"] = new JsonObject
        {
            ["time"] = Time,
            ["quantity"] = Quantity,
            ["money"] = Money,
        };
        return line.ToJsonString();
    }

    private static AuditItem Random(int seed, Flavours flavours)
    {
        const double Hours = 24,
            Grams = 1000,
            Cents = 100;
        var item = new RandomItem(seed, flavours: flavours);
        return new(item.Problem, item.Time, item.Quantity, item.Money)
        {
            InOtherUnits = (new RandomItem(seed, Hours, Grams, Cents, flavours).Problem, Cents / Hours),
        };
    }
}
