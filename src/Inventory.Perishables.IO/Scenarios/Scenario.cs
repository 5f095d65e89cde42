namespace Inventory.Perishables.IO;

/// <summary>
/// One entry of a scenario file: a cycle with a problem to solve or a policy to evaluate, a shelf with a task, or a group.
/// </summary>
public sealed record Scenario
{
    private readonly InventoryModel? model;

    /// <summary>A scenario to solve.</summary>
    /// <param name="problem">The model, objective and limits.</param>
    public Scenario(Problem problem) => (model, Problem) = (Guard.NotNull(problem).Model, problem);

    /// <summary>A scenario to evaluate.</summary>
    /// <param name="model">The item.</param>
    /// <param name="policy">The policy to run it under.</param>
    public Scenario(InventoryModel model, Policy policy) => (this.model, Policy) = (Guard.NotNull(model), Guard.NotNull(policy));

    /// <summary>A scenario of a shelf.</summary>
    /// <param name="shelf">The item.</param>
    /// <param name="task">What to do with it.</param>
    /// <param name="start">What is on hand and on order at first. By default, nothing.</param>
    public Scenario(Shelf shelf, ShelfTask task, Stock? start = null) =>
        (Shelf, Task, Start) = (Guard.NotNull(shelf), Guard.NotNull(task), start ?? Stock.Empty);

    // A second public constructor with one parameter would make new Scenario(new(model, objective)) ambiguous.
    private Scenario(ItemGroup group) => Group = group;

    /// <summary>The name that its answer carries.</summary>
    public string? Id { get; init; }

    /// <summary>The item of a cycle.</summary>
    /// <exception cref="InvalidOperationException">The scenario has a <see cref="Shelf"/> or a <see cref="Group"/> instead.</exception>
    public InventoryModel Model =>
        model
        ?? throw new InvalidOperationException($"This scenario has a {(Shelf is null ? nameof(Group) : nameof(Shelf))}, and no Model.");

    /// <summary>The problem to solve, or null if the scenario is of another kind.</summary>
    public Problem? Problem { get; }

    /// <summary>The policy to evaluate, or null if the scenario is of another kind.</summary>
    public Policy? Policy { get; }

    /// <summary>The item of a shelf, or null if the scenario is of another kind.</summary>
    public Shelf? Shelf { get; }

    /// <summary>What to do with the shelf, or null if the scenario is of another kind.</summary>
    public ShelfTask? Task { get; }

    /// <summary>What the shelf has on hand and on order at first.</summary>
    public Stock Start { get; } = Stock.Empty;

    /// <summary>The group to solve, or null if the scenario is of another kind.</summary>
    public ItemGroup? Group { get; }

    /// <summary>A scenario of a group to solve.</summary>
    /// <param name="group">The items and what they share.</param>
    public static Scenario ForGroup(ItemGroup group) => new(Guard.NotNull(group));

    /// <summary>Reads one scenario.</summary>
    /// <param name="json">A JSON object in format 1.</param>
    /// <exception cref="InvalidDataException">The scenario is wrong. The message gives the line and the field.</exception>
    public static Scenario FromJson(string json) => ScenarioReader.Read(JsonParser.Parse(Guard.NotNull(json), firstLine: 1));

    /// <summary>The scenario as one line of JSON in format 1.</summary>
    /// <exception cref="NotSupportedException">
    /// It has a part or a rule of your own, or an extra decision, which JSON cannot hold.
    /// </exception>
    public string ToJson() => JsonLine.Of(ScenarioWriter.Write(this));

    /// <summary>The members that the scenario has.</summary>
    public override string ToString() =>
        this switch
        {
            { Shelf: not null } => $"Scenario {{ Id = {Id}, Shelf = {Shelf}, Task = {Task}, Start = {Start} }}",
            { Group: not null } => $"Scenario {{ Id = {Id}, Group = {Group} }}",
            _ => $"Scenario {{ Id = {Id}, Model = {Model}, Problem = {Problem}, Policy = {Policy} }}",
        };
}
