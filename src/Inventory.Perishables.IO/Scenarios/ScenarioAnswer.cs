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

    /// <summary>The plan of a cycle, or null if there is none.</summary>
    public Plan? Plan { get; }

    /// <summary>The plan of a group, or null if there is none.</summary>
    public GroupPlan? GroupPlan { get; internal init; }

    /// <summary>The result of a <see cref="ReplayTask"/>, or null.</summary>
    public Replay? Replay => ShelfResult as Replay;

    /// <summary>The result of a <see cref="SimulateTask"/>, or null.</summary>
    public Simulation? Simulation => ShelfResult as Simulation;

    /// <summary>The result of a <see cref="RecommendTask"/> that has an order, or null.</summary>
    public Recommendation? Recommendation => ShelfResult as Recommendation;

    /// <summary>The result of an <see cref="OptimizeTask"/> that has a rule, or null.</summary>
    public Optimum? Optimum => (ShelfResult as OptimumAnswer)?.Optimum;

    /// <summary>The result of a <see cref="ScheduleTask"/> that has orders, or null.</summary>
    public Schedule? Schedule => ShelfResult as Schedule;

    /// <summary>The order that a recommendation, an optimum or a schedule gives for the scenario's start, or else null.</summary>
    public double? OrderToday => Recommendation?.OrderQuantity ?? (ShelfResult as OptimumAnswer)?.Order ?? Schedule?.Orders[0];

    internal object? ShelfResult { get; init; }

    /// <summary>What in the scenario was ignored, with which the message ends.</summary>
    internal string Notes { get; init; } = string.Empty;

    /// <summary>The answer as one line of JSON, with numbers at full precision.</summary>
    public string ToJson() =>
        JsonLine.Of(
            new JsonObject
            {
                ["id"] = id is { IsNumber: true, Text: { } digits } ? JsonNode.Parse(digits) : Id,
                ["status"] = JsonLine.Name(Status),
                ["message"] = Message,
                ["plan"] = (Plan, GroupPlan) switch
                {
                    ({ } plan, _) => ScenarioWriter.Write(plan),
                    (_, { } group) => GroupJson.Write(group),
                    _ => ShelfPlanWriter.Write(ShelfResult),
                },
            }
        );

    /// <summary>The id, the plan if there is one, and the verdict.</summary>
    public override string ToString()
    {
        string text = (Plan ?? (object?)GroupPlan, ShelfResult) switch
        {
            ({ } plan, _) => $"{plan} {Message}",
            (_, { } result) => $"{result}{Notes}",
            _ => Message,
        };
        return $"{Id ?? $"line {Line}"}: {text}";
    }
}
