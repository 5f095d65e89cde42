using System.Runtime.CompilerServices;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>A lot on a running shelf, with the average price that was paid for it, and whether the run itself ordered it.</summary>
internal record struct HeldLot(double Quantity, int Age, double UnitPrice, bool IsOrdered = false);

/// <summary>A shelf in motion, lot by lot and in full precision. This is the model: replays and simulations run on it.</summary>
internal sealed class ShelfRun
{
    /// <summary>A lot that decay or rounding leaves at this share of a period's demand is gone, so that traces do not pile up.</summary>
    public const double TraceShare = 1e-14;

    private readonly Stock start;
    private readonly HeldLot[] openingLots;
    private readonly int firstPeriod;
    private readonly int lastAge;
    private readonly double freshestFirst;
    private readonly double trace;
    private readonly bool hasBacklog;
    private HeldLot[] lots;
    private int count;
    private Tally tally;

    public ShelfRun(ShelfTerms terms, Stock? stock = null, int period = 0)
    {
        (Terms, start, firstPeriod) = (terms, (stock ?? Stock.Empty).CheckedFor(terms.Shelf), period);
        (lastAge, freshestFirst) = ((terms.Shelf.ShelfLife ?? int.MaxValue) - 1, terms.Shelf.FreshestFirst);
        (OpeningPrice, trace, hasBacklog) = (terms[period].UnitCost.Tiers[0].Price, TraceShare * terms.MeanDemand, terms.HasBacklog);
        openingLots =
        [
            .. start
                .Lots.GroupBy(lot => lot.Age, lot => lot.Quantity)
                .Select(alike => new HeldLot(alike.Sum(), alike.Key, OpeningPrice))
                .Where(lot => lot.Quantity > 0)
                .OrderByDescending(lot => lot.Age),
        ];
        lots = new HeldLot[openingLots.Length + 16];
        Pipeline = new Pipeline(terms.LeadTime, start.OnOrder);
        Restart();
    }

    public ShelfTerms Terms { get; }

    public Pipeline Pipeline { get; }

    /// <summary>The price at which the stock of the start is valued.</summary>
    public double OpeningPrice { get; }

    public int Period { get; private set; }

    /// <summary>The place of this period in the shelf's pattern.</summary>
    public int Day { get; private set; }

    public DayTerms Today => Terms.Days[Day];

    /// <summary>The lots, oldest first. Between the day and the night, the last is that day's delivery, which may be empty.</summary>
    public ReadOnlySpan<HeldLot> Lots => lots.AsSpan(0, count);

    /// <summary>What the day's <see cref="Trade"/> has left of the lots. They themselves change only in the night.</summary>
    public Unsold Unsold { get; private set; }

    /// <summary>The units on hand in the morning.</summary>
    public double OnHand { get; private set; }

    public double Backlog { get; private set; }

    public double Position => OnHand + Pipeline.Total - Backlog;

    /// <summary>Goes back to the first morning.</summary>
    public void Restart()
    {
        (Period, Day) = (firstPeriod, firstPeriod % Terms.Days.Length);
        (count, OnHand, Backlog, tally) = (openingLots.Length, 0, start.Backlog, default);
        for (int i = 0; i < count; i++)
        {
            (lots[i], OnHand) = (openingLots[i], OnHand + openingLots[i].Quantity);
        }

        Pipeline.Restart();
    }

    /// <summary>What has happened since this was last called.</summary>
    public Tally TakeTally()
    {
        Tally taken = tally;
        tally = default;
        return taken;
    }

    /// <summary>The day: the order, the delivery and the demand. Gives the demand that found no stock.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Trade(double order, double demand)
    {
        if (order > 0)
        {
            Place(order);
        }

        double opening = Pipeline.OpeningDueIn(0);
        if (opening > 0)
        {
            Receive(opening, OpeningPrice, isOrdered: false);
        }

        (double delivered, double unitPrice) = Pipeline.Advance();
        Receive(delivered, unitPrice, isOrdered: true);

        double onShelf = OnHand + opening + delivered,
            late = Quick.Min(Backlog, onShelf),
            sold = Quick.Min(demand, onShelf - late),
            picky = demand * freshestFirst,
            unmet = demand - sold;
        Unsold = new Unsold(From: late + (demand - picky), To: onShelf - picky);
        Backlog = hasBacklog ? Backlog - late + unmet : 0;
        tally.ServedLate += late;
        tally.Demanded += demand;
        tally.SoldFromStock += sold;
        tally.Unmet += unmet;
        tally.Waiting += Backlog;
        return unmet;
    }

    /// <summary>The night: waste and holding on what is <see cref="Unsold"/>, and every lot is a period older.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Sleep()
    {
        Span<HeldLot> all = lots.AsSpan(0, count);
        ReadOnlySpan<Night> nights = Terms.Ages.UpTo(all[0].Age);
        (Unsold unsold, double holdingShare) = (Unsold, Terms.Ages.HoldingShare);
        (int kept, double older, double onHand, double spoiled, double expired, double holding) = (0, 0, 0, 0, 0, 0);
        foreach (ref readonly HeldLot lot in all)
        {
            double left = unsold.Of(older, lot.Quantity);
            older += lot.Quantity;
            if (lot.Age >= lastAge)
            {
                expired += left;
                continue;
            }

            Night night = nights[Math.Min(lot.Age, nights.Length - 1)];
            double lasts = left * night.Keeps;
            spoiled += left - lasts;
            holding += lasts * (night.Holding + (holdingShare * lot.UnitPrice));
            onHand += lasts;

            // Written first and counted after, since a branch here would often be mispredicted.
            all[kept] = new HeldLot(lasts, lot.Age + 1, lot.UnitPrice, lot.IsOrdered);
            kept += lasts > trace ? 1 : 0;
        }

        tally.Spoiled += spoiled;
        tally.Expired += expired;
        tally.Holding += holding;
        tally.Periods++;
        (count, OnHand) = (kept, onHand);
        (Period, Day) = (Period + 1, Day + 1 < Terms.Days.Length ? Day + 1 : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(double order)
    {
        double paid = Today.UnitCost.LineFor(order).CostOf(order);
        tally.Orders++;
        tally.Ordered += order;
        tally.Ordering += Today.OrderCost;
        tally.Purchase += paid;
        Pipeline.Place(order, paid / order);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Receive(double quantity, double unitPrice, bool isOrdered)
    {
        if (count == lots.Length)
        {
            Grow();
        }

        lots[count++] = new HeldLot(quantity, 0, unitPrice, isOrdered);
        tally.Received += quantity;
    }

    private void Grow()
    {
        // Only a shelf with no life can get here, and only by ordering more than it sells, period after period.
        if (count > ShelfGuard.LongestLife + openingLots.Length + Pipeline.Horizon + 2)
        {
            throw Guard.BadField(
                $"The stock grows without end: it has {count} unsold lots in period {Period}, and the limit is "
                    + $"{ShelfGuard.LongestLife}. Order less, or give a shelf life.",
                nameof(Shelf.ShelfLife)
            );
        }

        Array.Resize(ref lots, 2 * count);
    }
}
