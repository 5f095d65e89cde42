namespace Inventory.Perishables.Shelves;

/// <summary>
/// A bound that holds whichever lot the customers take. Each period's demand gets a price, and every lot may then sell to every period that
/// it reaches, as if it were alone. Any prices give a true bound (Lagrange's relaxation), and subgradient steps find low ones.
/// </summary>
/// <remarks>A buyer is the demand of one period. The first is the backlog at the start.</remarks>
internal sealed class DemandPrices
{
    /// <summary>Steps, and sales weighed in all of them, after which the bound hardly moves or about a second has gone.</summary>
    private const int MostSteps = 600;
    private const double MostWork = 4e7;

    /// <summary>The step length is halved after this many steps with no lower bound.</summary>
    private const int Patience = 15;

    private readonly Horizon horizon;
    private readonly Goal goal;
    private readonly double[] wanted;
    private readonly double[] highest;
    private readonly double[] served;

    /// <summary>By stage: the most that it and all later ones gain.</summary>
    private readonly double[] gainFrom;

    /// <summary>By buyer: what it and all later ones bring if they are served at their price.</summary>
    private readonly double[] marginFrom;
    private readonly List<Sale> sales = [];
    private readonly double[] prices;
    private double work;

    /// <summary>Finds low prices.</summary>
    /// <param name="horizon">The shelf.</param>
    /// <param name="goal">The goal.</param>
    /// <param name="reached">A score that some schedule reaches, toward which the steps aim.</param>
    /// <param name="cancellationToken">Ends the search.</param>
    public DemandPrices(Horizon horizon, Goal goal, double reached, CancellationToken cancellationToken)
    {
        (this.horizon, this.goal, wanted) = (horizon, goal, [horizon.Start.Backlog, .. horizon.Demand]);
        highest =
        [
            .. Enumerable.Range(0, wanted.Length).Select(buyer => (goal.Money * horizon.Shelf.Price) + LateCost(buyer, horizon.Periods)),
        ];
        (served, marginFrom, gainFrom) = (new double[wanted.Length], new double[wanted.Length + 1], new double[horizon.Stages.Length + 1]);
        prices = FirstPrices();
        (double[] best, Bound, double length, int idle) = (prices, double.PositiveInfinity, 1, 0);
        for (int step = 0; step < MostSteps && work < MostWork && Bound > reached; step++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            double bound = Evaluate();
            (best, Bound, idle) = bound < Bound ? (prices, bound, 0) : (best, Bound, idle + 1);
            (length, idle) = idle == Patience ? (length / 2, 0) : (length, idle);
            prices = Stepped(length * (bound - reached));
        }

        prices = best;
        Bound = Evaluate();
    }

    public double Bound { get; }

    /// <summary>The most that a course can score in all, from the morning of a stage.</summary>
    public double BoundFrom(Course course, int stage)
    {
        double bound = goal.Of(course.Profit, course.Unmet) + marginFrom[course.Period + 1] + gainFrom[stage],
            owed = course.Backlog;
        for (int buyer = course.Period; buyer >= 0 && owed > 0; buyer--)
        {
            // The course has already paid for the wait so far, which the prices count again.
            double units = Math.Min(owed, wanted[buyer]);
            (bound, owed) = (bound + (units * (Margin(buyer) + LateCost(buyer, course.Period))), owed - units);
        }

        foreach (HeldLot lot in course.Lots)
        {
            bound += Sell(Sales(course.Period, lot.Age, lot.UnitPrice), lot.Quantity, isTaken: false);
        }

        return bound;
    }

    private double Margin(int buyer) => (goal.Money * horizon.Shelf.Price) - prices[buyer];

    /// <summary>What it costs that a buyer finds no stock, and waits until a period.</summary>
    private double LateCost(int buyer, int period) =>
        (buyer > 0 ? goal.Penalty : 0)
        + (goal.Money * (horizon.Shelf.ShortagePenalty * (horizon.Terms.HasBacklog ? period - Math.Max(0, buyer - 1) : 1)));

    /// <summary>
    /// Each price in turn is raised until some order would gain from it. For Wagner and Whitin's model that is already the best.
    /// </summary>
    private double[] FirstPrices()
    {
        double[] first = [.. highest];
        Stage[] orders = [.. horizon.Stages.Where(stage => !stage.IsGiven)];
        double[] unpaid = [.. orders.Select(stage => goal.Money * stage.Terms!.OrderCost)];
        for (int period = 0; period < horizon.Periods; period++)
        {
            double demand = horizon.Demand[period];
            int[] reaching =
            [
                .. Enumerable.Range(0, orders.Length).Where(i => demand > 0 && (uint)(period - orders[i].Arrival) < horizon.Life),
            ];
            double UnitCost(int i)
            {
                (int age, double price) = (period - orders[i].Arrival, orders[i].Offers.Min(offer => offer.Price));
                return goal.Money * horizon.UnitsPerSale(age) * (horizon.Ageing[age].Cost + (price * (1 + horizon.Ageing[age].PriceShare)));
            }

            first[period + 1] = reaching.Select(i => UnitCost(i) + (unpaid[i] / demand)).Append(first[period + 1]).Min();
            foreach (int i in reaching)
            {
                unpaid[i] -= demand * Math.Max(0, first[period + 1] - UnitCost(i));
            }
        }

        return first;
    }

    /// <summary>Polyak's step: prices fall where the lots sell too much, and rise where they sell too little.</summary>
    private double[] Stepped(double excess)
    {
        double[] slopes = new double[prices.Length];
        for (int buyer = 0; buyer < slopes.Length; buyer++)
        {
            double lacking = wanted[buyer] > 0 ? 1 - (served[buyer] / wanted[buyer]) : 0;
            slopes[buyer] = lacking > 0 && prices[buyer] >= highest[buyer] ? 0 : lacking;
        }

        double norm = slopes.Select((slope, buyer) => wanted[buyer] * slope * slope).Sum();
        return norm > 0 ? [.. prices.Select((price, buyer) => Math.Min(highest[buyer], price + (excess / norm * slopes[buyer])))] : prices;
    }

    private double Evaluate()
    {
        Array.Clear(served);
        for (int buyer = wanted.Length - 1; buyer >= 0; buyer--)
        {
            marginFrom[buyer] = marginFrom[buyer + 1] + (wanted[buyer] * Margin(buyer));
        }

        for (int stage = horizon.Stages.Length - 1; stage >= 0; stage--)
        {
            gainFrom[stage] = gainFrom[stage + 1] + BestGain(horizon.Stages[stage]);
        }

        double opening = horizon.Start.Lots.Sum(lot => Sell(Sales(0, lot.Age, horizon.OpeningPrice), lot.Quantity, isTaken: true));
        return marginFrom[0] + gainFrom[0] + opening;
    }

    private double BestGain(Stage stage)
    {
        (double best, double bestQuantity, Offer bestOffer) = (stage.IsGiven ? double.NegativeInfinity : 0, 0, default);
        double pack = horizon.Terms.Limits.Pack;
        foreach (Offer offer in stage.Offers)
        {
            // The gain is concave in the quantity, and peaks where the sales that pay for their units end.
            (double unsold, double price) = (Sales(stage.Arrival, 0, offer.HoldingPrice), goal.Money * offer.Price);
            double peak = unsold > price ? offer.Most : sales.Where(sale => sale.Gain > price).Sum(sale => sale.Units);
            foreach (
                double near in (ReadOnlySpan<double>)(
                    pack > 0 ? [pack * Math.Floor(peak / pack), pack * Math.Ceiling(peak / pack)] : [peak]
                )
            )
            {
                double quantity = Math.Clamp(near, offer.Least, offer.Most),
                    gain = Sell(unsold, quantity, isTaken: false) - (goal.Money * offer.Fixed) - (price * quantity);
                (best, bestQuantity, bestOffer) = gain > best ? (gain, quantity, offer) : (best, bestQuantity, bestOffer);
            }
        }

        if (bestQuantity > 0)
        {
            Sell(Sales(stage.Arrival, 0, bestOffer.HoldingPrice), bestQuantity, isTaken: true);
        }

        return best;
    }

    /// <summary>Lists the sales open to a lot that beat leaving a unit unsold, best first. Gives what an unsold unit gains.</summary>
    private double Sales(int period, int age, double holdingPrice)
    {
        double Cost(Ageing unit) => goal.Money * (unit.Cost + (holdingPrice * unit.PriceShare));

        sales.Clear();
        for (int buyer = 0; horizon.Terms.HasBacklog && period < horizon.Periods && buyer <= period; buyer++)
        {
            sales.Add(new Sale(prices[buyer] - (buyer > 0 || period > 0 ? LateCost(buyer, period) : 0), wanted[buyer], buyer));
        }

        var unit = new Ageing(1, 0, 0);
        for (; period < horizon.Periods && unit.Share > 0; period++, age++)
        {
            sales.Add(new Sale((unit.Share * prices[period + 1]) - Cost(unit), wanted[period + 1] / unit.Share, period + 1));
            unit = horizon.Overnight(unit, age);
        }

        (double unsold, work) = (-Cost(unit), work + sales.Count);
        sales.RemoveAll(sale => sale.Gain <= unsold || sale.Units == 0);
        sales.Sort(static (one, other) => other.Gain.CompareTo(one.Gain));
        return unsold;
    }

    /// <summary>What a quantity gains from the listed sales.</summary>
    private double Sell(double unsold, double quantity, bool isTaken)
    {
        double gain = 0;
        for (int i = 0; i < sales.Count && quantity > 0; i++)
        {
            double units = Math.Min(quantity, sales[i].Units);
            (gain, quantity) = (gain + (units * sales[i].Gain), quantity - units);
            served[sales[i].Buyer] += isTaken ? wanted[sales[i].Buyer] * (units / sales[i].Units) : 0;
        }

        return gain + (quantity * unsold);
    }

    /// <summary>What each unit of a lot gains from one buyer, and how many of its units that buyer takes.</summary>
    private readonly record struct Sale(double Gain, double Units, int Buyer);
}
