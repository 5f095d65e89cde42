namespace Inventory.Perishables.Shelves;

/// <summary>A range of quantities over which a delivery's cost is linear.</summary>
/// <param name="Least">The least quantity.</param>
/// <param name="Most">The most that is allowed and could be of use.</param>
/// <param name="Fixed">The part of the cost that does not grow with the quantity.</param>
/// <param name="Price">The cost of one more unit.</param>
/// <param name="HoldingPrice">The lowest average price in the range, of which holding may cost a share.</param>
internal readonly record struct Offer(double Least, double Most, double Fixed, double Price, double HoldingPrice);

/// <summary>One delivery: an order to choose, or one that was on order at the start.</summary>
/// <param name="Arrival">Its period.</param>
/// <param name="Terms">The terms of the period in which it is ordered, or null if it is given.</param>
/// <param name="Offers">What it can be, besides nothing at all if it is an order.</param>
internal sealed record Stage(int Arrival, DayTerms? Terms, Offer[] Offers)
{
    /// <summary>
    /// Where a lot's holding cost follows an average price that changes with the quantity, a tier is cut into so many offers.
    /// </summary>
    private const int PriceSteps = 8;

    public bool IsGiven => Terms is null;

    public static Stage[] AllOf(Horizon horizon)
    {
        List<Stage> stages = [];
        ILookup<int, double> given = horizon.Start.OnOrder.ToLookup(delivery => delivery.DueIn, delivery => delivery.Quantity);
        for (int arrival = 0; arrival < horizon.Periods; arrival++)
        {
            if (given[arrival].Sum() is > 0 and var quantity)
            {
                stages.Add(new Stage(arrival, null, [new Offer(quantity, quantity, 0, 0, horizon.OpeningPrice)]));
            }

            int period = arrival - horizon.Terms.LeadTime;
            if (period >= 0 && horizon.Terms[period].IsOrderDay && OffersOf(horizon, arrival, horizon.Terms[period]) is [_, ..] offers)
            {
                stages.Add(new Stage(arrival, horizon.Terms[period], offers));
            }
        }

        return [.. stages];
    }

    /// <summary>What is still to pay for a quantity above 0, and the price at which it is held.</summary>
    public (double Cost, double Price) Bill(double quantity)
    {
        if (Terms is null)
        {
            return (0, Offers[0].HoldingPrice);
        }

        double paid = Terms.UnitCost.LineFor(quantity).CostOf(quantity);
        return (Terms.OrderCost + paid, paid / quantity);
    }

    private static Offer[] OffersOf(Horizon horizon, int arrival, DayTerms day)
    {
        (OrderLimits limits, ValueList<CostLine> lines) = (horizon.Terms.Limits, day.UnitCost.Lines);
        double useful = horizon.Terms.HasBacklog ? horizon.Before[arrival] : 0;
        for (int age = 0; age < horizon.LifeFrom(arrival); age++)
        {
            useful += horizon.Demand[arrival + age] * horizon.UnitsPerSale(age);
        }

        List<Offer> offers = [];
        for (int tier = 0; tier < lines.Count; tier++)
        {
            double least = Math.Max(limits.Smallest, FirstFrom(lines[tier].From, limits)),
                most = Math.Min(
                    limits.LargestEver,
                    tier + 1 < lines.Count ? LastBefore(lines[tier + 1].From, limits) : double.PositiveInfinity
                );
            if (least > most)
            {
                continue;
            }

            double worth = WorthUnsold(horizon.Ageing[horizon.LifeFrom(arrival)], lines[tier], least);
            if (worth > 0 && double.IsInfinity(most))
            {
                throw ShelfChecks.PaysUnsold(horizon.Shelf, worth);
            }

            most = worth > 0 ? most : Math.Min(most, Math.Max(least, limits.RoundUp(Math.Min(useful, ShelfGuard.LargestAmount / 2))));
            int steps = horizon.Terms.Ages.HoldingShare > 0 && lines[tier].Offset != 0 ? PriceSteps : 1;
            offers.AddRange(most > 0 ? Cut(lines[tier], day.OrderCost, least, most, steps, limits) : []);
        }

        return [.. offers];
    }

    /// <summary>The most that one more unit in a tier can earn if it is never sold.</summary>
    private static double WorthUnsold(Ageing end, CostLine line, double least) =>
        -line.Price - end.Cost - (end.PriceShare * Math.Min(line.Price, AveragePrice(line, least)));

    private static double AveragePrice(CostLine line, double quantity) => line.Offset == 0 ? line.Price : line.CostOf(quantity) / quantity;

    private static double FirstFrom(double from, OrderLimits limits) =>
        limits.Pack > 0 ? limits.Pack * Math.Ceiling(from / (1 + UnitCost.Reach) / limits.Pack) : from;

    private static double LastBefore(double from, OrderLimits limits) =>
        limits.Pack > 0 ? limits.Pack * (Math.Round(FirstFrom(from, limits) / limits.Pack) - 1) : UnitCost.JustBelow(from);

    /// <summary>Cuts a range into parts over which the average price changes equally.</summary>
    private static IEnumerable<Offer> Cut(CostLine line, double orderCost, double least, double most, int steps, OrderLimits limits)
    {
        double from = least;
        for (int step = 1; step <= steps && from <= most + (limits.Pack / 2); step++)
        {
            double to = step == steps ? most : Math.Min(most, limits.RoundUp(steps / (((steps - step) / least) + (step / most))));
            if (to >= from - (limits.Pack / 2))
            {
                double holdingPrice = Math.Min(AveragePrice(line, from), AveragePrice(line, to));
                yield return new Offer(Math.Min(from, to), to, orderCost + line.Offset, line.Price, holdingPrice);
                from = to + limits.Pack;
            }
        }
    }
}
