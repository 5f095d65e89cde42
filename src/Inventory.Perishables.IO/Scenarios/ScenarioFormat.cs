namespace Inventory.Perishables.IO;

/// <summary>How the scenarios in a stream are laid out. For a path, its extension tells.</summary>
public enum ScenarioFormat
{
    /// <summary>One scenario, or an array of them: a .json file.</summary>
    Json,

    /// <summary>One scenario on each line: a .jsonl file.</summary>
    JsonLines,
}
