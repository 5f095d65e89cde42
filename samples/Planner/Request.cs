using Inventory.Perishables.IO;

namespace Inventory.Samples.Planner;

/// <summary>What the command line asks for.</summary>
internal sealed record Request(string? Input, string? Output)
{
    public string? Sales { get; init; }

    public string? Stock { get; init; }

    public DateOnly? Today { get; init; }

    public int? BacktestDays { get; init; }

    public string? Report { get; init; }

    public bool ShowsColumns { get; init; }

    public SheetOptions Sheet { get; init; } = new();

    /// <summary>The flags given that only a catalogue has a use for.</summary>
    public string[] CatalogueFlags { get; init; } = [];
}
