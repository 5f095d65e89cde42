using System.Runtime.CompilerServices;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>
/// What a day's selling leaves. With the stock laid in a row from the oldest unit to the freshest, customers take from both ends, and the
/// units between two points are left.
/// </summary>
internal readonly record struct Unsold(double From, double To)
{
    /// <summary>What is left of a lot.</summary>
    /// <param name="older">The stock that lies before it in the row.</param>
    /// <param name="quantity">Its own units.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(double older, double quantity) => Quick.Max(0, Quick.Min(quantity, To - older) - Quick.Max(0, From - older));
}
