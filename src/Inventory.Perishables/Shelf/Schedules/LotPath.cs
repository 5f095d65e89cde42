using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>
/// How a delivery moves the front when the oldest is sold first. Each point of the demand that it can reach has a place on a second axis,
/// in units as they were delivered, on which a lot is a plain step to the right. Units past the last point are never sold.
/// </summary>
internal sealed class LotPath
{
    private readonly double[] earnings;
    private readonly double[] priceShares;
    private readonly Ageing unsold;

    public LotPath(Horizon horizon, int arrival)
    {
        (double price, int life) = (horizon.Shelf.Price, horizon.LifeFrom(arrival));
        double behind = horizon.Before[arrival] - Lowest(horizon, arrival);
        int knots = life + 2;
        (Fronts, Units, earnings, priceShares) = (new double[knots], new double[knots], new double[knots], new double[knots]);
        (Fronts[0], Units[0], earnings[0], Fronts[1]) = (Lowest(horizon, arrival), -behind, -price * behind, horizon.Before[arrival]);
        for (int age = 0, knot = 2; age < life; age++, knot++)
        {
            double demand = horizon.Demand[arrival + age],
                units = demand * horizon.UnitsPerSale(age);
            (Fronts[knot], Units[knot]) = (horizon.Before[arrival + age + 1], Units[knot - 1] + units);
            earnings[knot] = earnings[knot - 1] + (price * demand) - (units * horizon.Ageing[age].Cost);
            priceShares[knot] = priceShares[knot - 1] + (units * horizon.Ageing[age].PriceShare);
        }

        unsold = horizon.Ageing[life];
    }

    /// <summary>The ends of the periods that it can reach, after the <see cref="Lowest"/> front and the start of its own.</summary>
    public double[] Fronts { get; }

    /// <summary>The same points in delivered units.</summary>
    public double[] Units { get; }

    /// <summary>A front below all that a delivery can meet. The margin keeps a range of fronts from shrinking to a point.</summary>
    public static double Lowest(Horizon horizon, int arrival) => (horizon.Terms.HasBacklog ? 0 : horizon.Before[arrival]) - horizon.Unit;

    public double UnitsAt(double front) => Convert(Fronts, Units, front);

    public double FrontAt(double units) => Convert(Units, Fronts, units);

    /// <summary>The revenue, less waste and holding, of the units up to a point.</summary>
    public double Earned(double units, double holdingPrice)
    {
        int knot = KnotAfter(Units, units);
        if (knot == Units.Length)
        {
            return EarnedAt(knot - 1, holdingPrice) - ((units - Units[^1]) * (unsold.Cost + (holdingPrice * unsold.PriceShare)));
        }

        return new Segment(Units[knot - 1], EarnedAt(knot - 1, holdingPrice), Units[knot], EarnedAt(knot, holdingPrice)).At(units);
    }

    /// <summary>The same at each knot, less the price of the units, times a weight.</summary>
    public double[] Gains(Offer offer, double weight)
    {
        double[] gains = new double[Units.Length];
        for (int knot = 0; knot < gains.Length; knot++)
        {
            gains[knot] = weight * (EarnedAt(knot, offer.HoldingPrice) - (offer.Price * Units[knot]));
        }

        return gains;
    }

    /// <summary>What each unit past the last knot adds to the <see cref="Gains"/>.</summary>
    public double GainUnsold(Offer offer, double weight) =>
        -weight * (offer.Price + unsold.Cost + (offer.HoldingPrice * unsold.PriceShare));

    private static double Convert(double[] from, double[] to, double point)
    {
        int knot = KnotAfter(from, point);
        return knot == from.Length ? to[^1] : Math.Min(to[knot], new Segment(from[knot - 1], to[knot - 1], from[knot], to[knot]).At(point));
    }

    private static int KnotAfter(double[] knots, double point)
    {
        (int low, int high) = (1, knots.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = knots[middle] <= point ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private double EarnedAt(int knot, double holdingPrice) => earnings[knot] - (holdingPrice * priceShares[knot]);
}
