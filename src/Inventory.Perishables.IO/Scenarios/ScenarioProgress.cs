namespace Inventory.Perishables.IO;

/// <summary>How far one scenario of a file has got.</summary>
public sealed class ScenarioProgress
{
    internal ScenarioProgress(int line, double share) => (Line, Share) = (line, share);

    /// <summary>The line on which the scenario starts, counting from 1.</summary>
    public int Line { get; }

    /// <summary>The share of its work that is done, from 0 to 1.</summary>
    public double Share { get; }
}
