using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Groups;

/// <summary>The work that a group's search has done.</summary>
internal sealed class Effort(WorkBudget budget)
{
    public WorkBudget Budget => budget;

    /// <summary>How many times an item has been solved.</summary>
    public long Solves { get; set; }
}
