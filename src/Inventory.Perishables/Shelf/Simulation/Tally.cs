namespace Inventory.Perishables.Shelves;

/// <summary>The units and the money of a stretch of periods.</summary>
internal struct Tally
{
    public long Periods;
    public double Demanded;
    public double SoldFromStock;

    /// <summary>Demand that found no stock, whether it waited or was lost.</summary>
    public double Unmet;

    /// <summary>Units handed to customers who had waited.</summary>
    public double ServedLate;
    public double Spoiled;
    public double Expired;
    public double Orders;
    public double Ordered;
    public double Received;
    public double Ordering;
    public double Purchase;
    public double Holding;

    /// <summary>The sum of each night's backlog.</summary>
    public double Waiting;

    public readonly double Wasted => Spoiled + Expired;

    public readonly double FillRate => Demanded > 0 ? Math.Min(1, SoldFromStock / Demanded) : 1;

    public static Tally operator +(in Tally left, in Tally right) =>
        new()
        {
            Periods = left.Periods + right.Periods,
            Demanded = left.Demanded + right.Demanded,
            SoldFromStock = left.SoldFromStock + right.SoldFromStock,
            Unmet = left.Unmet + right.Unmet,
            ServedLate = left.ServedLate + right.ServedLate,
            Spoiled = left.Spoiled + right.Spoiled,
            Expired = left.Expired + right.Expired,
            Orders = left.Orders + right.Orders,
            Ordered = left.Ordered + right.Ordered,
            Received = left.Received + right.Received,
            Ordering = left.Ordering + right.Ordering,
            Purchase = left.Purchase + right.Purchase,
            Holding = left.Holding + right.Holding,
            Waiting = left.Waiting + right.Waiting,
        };

    public static Tally Sum(IEnumerable<Tally> tallies) => tallies.Aggregate(default(Tally), (sum, tally) => sum + tally);

    /// <summary>The units and the money times a factor, over the same periods.</summary>
    public readonly Tally Times(double factor) =>
        new()
        {
            Periods = Periods,
            Demanded = factor * Demanded,
            SoldFromStock = factor * SoldFromStock,
            Unmet = factor * Unmet,
            ServedLate = factor * ServedLate,
            Spoiled = factor * Spoiled,
            Expired = factor * Expired,
            Orders = factor * Orders,
            Ordered = factor * Ordered,
            Received = factor * Received,
            Ordering = factor * Ordering,
            Purchase = factor * Purchase,
            Holding = factor * Holding,
            Waiting = factor * Waiting,
        };

    /// <summary>How far the stock on hand and on order, less the backlog, has risen.</summary>
    public readonly double PositionGain(Shelf shelf) => Ordered - Wasted - (shelf.BacklogCost is null ? SoldFromStock : Demanded);

    /// <summary>The money that changed hands.</summary>
    public readonly Ledger Ledger(Shelf shelf) =>
        new()
        {
            Revenue = shelf.Price * (SoldFromStock + ServedLate),
            Salvage = shelf.SalvageValue * Wasted,
            Ordering = Ordering,
            Purchase = Purchase,
            Holding = Holding,
            Spoilage = shelf.SpoilageCost * Wasted,
            Backlog = (shelf.BacklogCost ?? 0) * Waiting,
            LostSales = shelf.BacklogCost is null ? shelf.LostSaleCost * Unmet : 0,
        };

    /// <summary>
    /// The money as if the stretch had ended with the stock and the backlog that it began with. Where it happens to end, just before a
    /// large order or just after, then adds no noise.
    /// </summary>
    /// <param name="shelf">The shelf.</param>
    /// <param name="unitValue">The price at which a change in the stock is valued.</param>
    public readonly Ledger EvenedLedger(Shelf shelf, double unitValue) =>
        Ledger(shelf) with
        {
            Revenue = shelf.Price * (shelf.BacklogCost is null ? SoldFromStock : Demanded),
            Purchase = Math.Max(0, Purchase - (unitValue * PositionGain(shelf))),
        };
}
