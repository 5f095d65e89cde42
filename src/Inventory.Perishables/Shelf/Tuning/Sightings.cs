using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>The stock that a rule saw when it ordered, on each day of the pattern.</summary>
internal sealed class Sightings(int days)
{
    private readonly (double Orders, double Useful, double Stale)[] sums = new (double, double, double)[days];

    /// <summary>Notes the stock in the paths that order, which have a 1 in <paramref name="isDue"/>.</summary>
    public void Add<T>(int day, T isDue, T useful, T stale)
        where T : unmanaged, ILanes<T>
    {
        sums[day].Orders += LaneMemory.Sum(isDue);
        sums[day].Useful += LaneMemory.Sum(isDue * useful);
        sums[day].Stale += LaneMemory.Sum(isDue * stale);
    }

    public (float Useful, float Stale)[] Means() =>
        [.. sums.Select(day => ((float)(day.Useful / Math.Max(1, day.Orders)), (float)(day.Stale / Math.Max(1, day.Orders))))];
}
