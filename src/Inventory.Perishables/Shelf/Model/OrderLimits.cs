using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>The orders that a shelf allows.</summary>
internal sealed class OrderLimits(Shelf shelf)
{
    /// <summary>Rounding in a sum of lots. Less than this is no reason to order, and tips no count of packs.</summary>
    public const double Dust = 1e-9;

    /// <summary>A given order within this share of a limit meets it, since files carry rounded figures.</summary>
    private const double Leeway = 1e-7;

    /// <summary>The pack size, or 0 if there are no packs.</summary>
    public double Pack { get; } = shelf.PackSize ?? 0;

    public double MinOrder { get; } = shelf.MinOrder ?? 0;

    public double MaxOrder { get; } = shelf.MaxOrder ?? double.PositiveInfinity;

    public double MaxStock { get; } = shelf.MaxStock ?? double.PositiveInfinity;

    public bool IsCapped { get; } = shelf.MaxOrder is not null || shelf.MaxStock is not null;

    /// <summary>The smallest order above 0, or 0 if an order may be as small as it likes.</summary>
    public double Smallest => RoundUp(Math.Max(MinOrder, Pack));

    /// <summary>The largest order with nothing in stock, on an order day.</summary>
    public double LargestEver => Within(Math.Min(MaxOrder, MaxStock));

    public double Largest(DayTerms day, double position)
    {
        if (!day.IsOrderDay)
        {
            return 0;
        }

        return IsCapped ? Within(Math.Min(MaxOrder, RoomFor(day, position))) : double.PositiveInfinity;
    }

    /// <summary>A wish, raised to the minimum, rounded up to packs, and cut to the largest order allowed.</summary>
    public double Fit(double wanted, DayTerms day, double position)
    {
        if (wanted <= Dust)
        {
            return 0;
        }

        // Rounding in the room that is left must not shave a whole order.
        (double order, double largest) = (RoundUp(Quick.Max(wanted, MinOrder)), Largest(day, position));
        return order <= largest * (1 + Dust) ? order : largest;
    }

    public double RoundUp(double quantity) => Pack > 0 ? Pack * Math.Ceiling((quantity / Pack) - Dust) : quantity;

    /// <summary>The largest order that does not pass a quantity.</summary>
    public double Within(double quantity)
    {
        double packed = Pack > 0 ? Pack * Math.Floor((quantity / Pack) + Dust) : quantity;
        return packed > 0 && packed >= MinOrder - (Dust * Quick.Min(1, MinOrder)) ? packed : 0;
    }

    /// <summary>The limits that an order breaks, by their names in a scenario.</summary>
    public IEnumerable<string> BrokenBy(double order, DayTerms day, double position)
    {
        double packs = Pack > 0 ? order / Pack : 0;
        (string Name, bool IsBroken)[] limits =
        [
            ("orderDays", !day.IsOrderDay),
            ("packSize", Math.Abs(packs - Math.Round(packs)) > Leeway * packs),
            ("minOrder", order < MinOrder * (1 - Leeway)),
            ("maxOrder", order > MaxOrder * (1 + Leeway)),
            ("maxStock", order > RoomFor(day, position) * (1 + Leeway)),
        ];
        return limits.Where(limit => order > 0 && limit.IsBroken).Select(limit => limit.Name);
    }

    private double RoomFor(DayTerms day, double position) => MaxStock - Math.Max(0, position - day.LeadTimeDemand);
}
