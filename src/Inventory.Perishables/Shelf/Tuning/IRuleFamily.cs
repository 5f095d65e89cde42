namespace Inventory.Perishables.Shelves;

/// <summary>A kind of rule whose <see cref="Shelves.Settings"/> can be tuned. It belongs to one thread.</summary>
internal interface IRuleFamily
{
    /// <summary>The settings by which it orders.</summary>
    Settings Settings { get; set; }

    /// <summary>Runs the present settings through a sample, as <see cref="LaneShelf"/> does for any rule.</summary>
    Tally[] Run(LaneShelf shelf, DemandSample sample, float[] opening);

    /// <summary>The time that a period takes, in nanoseconds on a desktop processor, when the stock has a number of ages.</summary>
    double Work(double ages);

    /// <summary>The settings that come nearest to a plan.</summary>
    Settings From(CoverPlan plan);

    /// <summary>The changes worth trying to the settings that hold for all days, given a way to run the present ones.</summary>
    IEnumerable<Move> OwnMoves(Action run);
}
