using System.Text.Json.Nodes;

namespace Inventory.Perishables.IO;

/// <summary>The verdict on one scenario of a file, and its plan if it has one.</summary>
public sealed class ScenarioAnswer
{
    private readonly JsonField? id;

    internal ScenarioAnswer(JsonField? id, int line, SolutionStatus status, string message, Plan? plan) =>
        (this.id, Line, Status, Message, Plan) = (id, line, status, message, plan);

    /// <summary>The scenario's id, if it has one.</summary>
    public string? Id => id?.Text;

    /// <summary>The line on which the scenario starts, counting from 1.</summary>
    public int Line { get; }

    /// <summary>The verdict.</summary>
    public SolutionStatus Status { get; }

    /// <summary>The verdict as a sentence. For an invalid scenario it gives the line and the field.</summary>
    public string Message { get; }

    /// <summary>The plan, or null if there is none.</summary>
    public Plan? Plan { get; }

    /// <summary>The answer as one line of JSON, with numbers at full precision.</summary>
    public string ToJson() =>
        JsonLine.Of(
            new JsonObject
            {
                ["id"] = id is { IsNumber: true, Text: { } digits } ? JsonNode.Parse(digits) : Id,
                ["status"] = JsonLine.Name(Status),
                ["message"] = Message,
                ["plan"] = Plan is null ? null : ScenarioWriter.Write(Plan),
            }
        );

    /// <summary>The id, the plan if there is one, and the verdict.</summary>
    public override string ToString() => $"{Id ?? $"line {Line}"}: {(Plan is null ? Message : $"{Plan} {Message}")}";
}
