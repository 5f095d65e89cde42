using System.Runtime.InteropServices;

namespace Inventory.Perishables.Shelves;

/// <summary>
/// A schedule's shelf on some morning. It follows the model as <see cref="ShelfRun"/> does, but is cheap to copy, and has no pipeline:
/// with known demand an order may as well be chosen on the day that it arrives.
/// </summary>
internal sealed class Course
{
    private readonly Horizon horizon;
    private List<HeldLot> lots;

    /// <summary>For the last mornings, in a ring: the units that had left the position by then. Only storage space needs them.</summary>
    private double[] goneBy;
    private double supplied;

    public Course(Horizon horizon)
    {
        (this.horizon, Backlog) = (horizon, horizon.Start.Backlog);
        lots =
        [
            .. horizon.Start.Lots.OrderByDescending(lot => lot.Age).Select(lot => new HeldLot(lot.Quantity, lot.Age, horizon.OpeningPrice)),
        ];
        goneBy = new double[horizon.Shelf.MaxStock is null ? 0 : horizon.Terms.LeadTime + 1];
        supplied = lots.Sum(lot => lot.Quantity) + horizon.Start.Awaited - Backlog;
    }

    public int Period { get; private set; }

    public double Backlog { get; private set; }

    public double Revenue { get; private set; }

    public double Profit { get; private set; }

    public double ShortageCost { get; private set; }

    public double Unmet { get; private set; }

    /// <summary>The lots, oldest first.</summary>
    public ReadOnlySpan<HeldLot> Lots => CollectionsMarshal.AsSpan(lots);

    public Course Copy()
    {
        var copy = (Course)MemberwiseClone();
        (copy.lots, copy.goneBy) = ([.. lots], [.. goneBy]);
        return copy;
    }

    /// <summary>The largest order that can arrive today.</summary>
    public double Room(Stage stage) => horizon.Terms.Limits.Largest(stage.Terms!, goneBy.Length == 0 ? 0 : PositionAgo(goneBy.Length - 1));

    /// <summary>Adds all that the future depends on, so that two courses with the same can be told to be one.</summary>
    public void Describe(List<double> quantities)
    {
        quantities.Add(Backlog);
        foreach (HeldLot lot in Lots)
        {
            double price =
                horizon.Terms.Ages.HoldingShare > 0 ? lot.UnitPrice / (lot.UnitPrice + horizon.OpeningPrice + double.Epsilon) : 0;
            quantities.AddRange([lot.Quantity, lot.Age * horizon.Unit, price * horizon.Unit]);
        }

        for (int ago = 0; ago < Math.Min(goneBy.Length, Period + 1); ago++)
        {
            quantities.Add(PositionAgo(ago));
        }
    }

    public void Receive(Stage stage, double quantity)
    {
        if (quantity > 0)
        {
            (double cost, double price) = stage.Bill(quantity);
            lots.Add(new HeldLot(quantity, 0, price));
            (Profit, supplied) = (Profit - cost, supplied + (stage.IsGiven ? 0 : quantity));
        }
    }

    /// <summary>Runs on to the morning of a stage, or past the last stage to the end.</summary>
    public void RunTo(int stage)
    {
        int until = stage < horizon.Stages.Length ? horizon.Stages[stage].Arrival : horizon.Periods;
        while (Period < until)
        {
            Trade();
        }
    }

    /// <summary>The front that the lots reach if the oldest is sold first, and their revenue less their waste and holding.</summary>
    public (double Front, double Earned) RunOut()
    {
        (double[] before, double earned) = (horizon.Before, 0);
        double front = Math.Max(0, before[Period] - Backlog);
        foreach (HeldLot lot in Lots)
        {
            double left = lot.Quantity;
            for (int period = Period, age = lot.Age; left > 0 && period < horizon.Periods; period++, age++)
            {
                double sold = Math.Clamp(before[period + 1] - front, 0, left);
                Ageing night = horizon.Overnight(new Ageing(left - sold, 0, 0), age);
                earned += (horizon.Shelf.Price * sold) - night.Cost - (night.PriceShare * lot.UnitPrice);
                (front, left) = (
                    sold < left ? Math.Max(front, before[period + 1]) : Math.Min(front + sold, Math.Max(front, before[period + 1])),
                    night.Share
                );
            }
        }

        return (front, earned);
    }

    private double PositionAgo(int periods) => supplied - goneBy[(Period - periods) % goneBy.Length];

    private void Trade()
    {
        (Shelf shelf, double demand, double onShelf) = (horizon.Shelf, horizon.Demand[Period], 0);
        Span<HeldLot> all = CollectionsMarshal.AsSpan(lots);
        foreach (HeldLot lot in all)
        {
            onShelf += lot.Quantity;
        }

        double late = Math.Min(Backlog, onShelf),
            sold = Math.Min(demand, onShelf - late),
            picky = demand * shelf.FreshestFirst;
        var unsold = new Unsold(From: late + (demand - picky), To: onShelf - picky);
        Backlog = horizon.Terms.HasBacklog ? Backlog - late + (demand - sold) : 0;
        (double older, double gone, int kept) = (0, horizon.Terms.HasBacklog ? demand : sold, 0);
        double cost = shelf.ShortagePenalty * (horizon.Terms.HasBacklog ? Backlog : demand - sold);
        ShortageCost += cost;
        foreach (HeldLot lot in all)
        {
            double left = unsold.Of(older, lot.Quantity);
            Ageing night = horizon.Overnight(new Ageing(left, 0, 0), lot.Age);
            (older, gone, cost) = (older + lot.Quantity, gone + left - night.Share, cost + night.Cost + (night.PriceShare * lot.UnitPrice));
            all[kept] = new HeldLot(night.Share, lot.Age + 1, lot.UnitPrice);
            kept += night.Share > ShelfRun.TraceShare * horizon.Unit ? 1 : 0;
        }

        CollectionsMarshal.SetCount(lots, kept);
        (Revenue, Profit) = (Revenue + (shelf.Price * (sold + late)), Profit + (shelf.Price * (sold + late)) - cost);
        (Unmet, Period) = (Unmet + (demand - sold), Period + 1);
        if (goneBy.Length > 0)
        {
            goneBy[Period % goneBy.Length] = goneBy[(Period - 1) % goneBy.Length] + gone;
        }
    }
}
