namespace Inventory.Perishables.IO;

/// <summary>One entry of a scenario file: a model, with a problem to solve or a policy to evaluate.</summary>
public sealed record Scenario
{
    /// <summary>A scenario to solve.</summary>
    /// <param name="problem">The model, objective and limits.</param>
    public Scenario(Problem problem) => (Model, Problem) = (Guard.NotNull(problem).Model, problem);

    /// <summary>A scenario to evaluate.</summary>
    /// <param name="model">The item.</param>
    /// <param name="policy">The policy to run it under.</param>
    public Scenario(InventoryModel model, Policy policy) => (Model, Policy) = (Guard.NotNull(model), Guard.NotNull(policy));

    /// <summary>The name that its answer carries.</summary>
    public string? Id { get; init; }

    /// <summary>The item.</summary>
    public InventoryModel Model { get; }

    /// <summary>The problem to solve, or null if the scenario has a <see cref="Policy"/>.</summary>
    public Problem? Problem { get; }

    /// <summary>The policy to evaluate, or null if the scenario has a <see cref="Problem"/>.</summary>
    public Policy? Policy { get; }

    /// <summary>Reads one scenario.</summary>
    /// <param name="json">A JSON object in format 1.</param>
    /// <exception cref="InvalidDataException">The scenario is wrong. The message gives the line and the field.</exception>
    public static Scenario FromJson(string json) => ScenarioReader.Read(JsonField.Parse(Guard.NotNull(json), firstLine: 1));

    /// <summary>The scenario as one line of JSON in format 1.</summary>
    /// <exception cref="NotSupportedException">It has a part of your own or an extra decision, which JSON cannot hold.</exception>
    public string ToJson() => JsonLine.Of(ScenarioWriter.Write(this));
}
