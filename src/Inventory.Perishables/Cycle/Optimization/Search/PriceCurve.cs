using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>What demand alone says about price: where sales stop, and roughly which markup pays best.</summary>
internal readonly struct PriceCurve
{
    /// <summary>Sales that go on to this many markups above the floor only fade, and do not stop.</summary>
    private const double FurthestChoke = 32;

    /// <summary>A share of the time at which demand is read, to see it at the start of the cycle too.</summary>
    private const double Soon = 1e-6;

    /// <summary>A stock beyond any real one.</summary>
    private const double HugeStock = 1e9;

    /// <summary>The ratio between the times at which silence is listened for.</summary>
    private const double TimeStep = 100;

    private readonly CompiledModel model;
    private readonly Interval range;
    private readonly double time;
    private readonly double stock;

    public PriceCurve(Region region, double stock = 0)
    {
        (model, range, this.stock) = (region.Model, region.Price, stock);
        time = Math.Min(1, region.LatestTime) / 2;

        // A demand that needs stock on display is read with one unit there.
        this.stock = DemandAt(range.Low) > 0 ? stock : stock + 1;
        double cost = range.Clamp(region.Charges.PerUnit);
        Floor = cost < range.High && DemandAt(cost) > 0 ? cost : range.Low;
        Markup = BestMarkup(Math.Min(Floor, region.Charges.PerUnit));
        double top = Math.Min(range.High, Floor + (FurthestChoke * Markup));
        Choke = DemandAt(top) > 0 || DemandAt(Floor) == 0 ? double.PositiveInfinity : FirstWithNoSales(Floor, top);
    }

    /// <summary>The price from which a profit is possible: the unit cost, if anything sells at that.</summary>
    public double Floor { get; }

    /// <summary>Roughly the best distance above <see cref="Floor"/>.</summary>
    public double Markup { get; }

    /// <summary>The price at which sales stop, or infinity if they only fade.</summary>
    public double Choke { get; }

    public double DemandAt(double price)
    {
        double rate = CompiledModel.Checked(model.Demand, time, stock, price);
        return model.IsDemandSteady ? rate : Math.Max(rate, CompiledModel.Checked(model.Demand, Soon * time, stock, price));
    }

    /// <summary>Whether nothing sells at a price at any time up to the latest.</summary>
    public bool IsAlwaysSilentAt(double price, double latest)
    {
        (PricedModel priced, double leftover) = (model.At(price), model.Leftover);

        // A leftover is on display at any price, and may sell by itself.
        bool IsSilent(double at) => priced.Stock.HasNoDemand(at) && (leftover == 0 || priced.Rates.Demand(at, leftover) == 0);

        bool isSilent = IsSilent(Math.Min(time, latest));
        for (double reach = Soon * time; isSilent && !model.IsDemandSteady && reach < Ladder.Far * time; reach *= TimeStep)
        {
            isSilent = IsSilent(Math.Min(reach, latest));
        }

        return isSilent;
    }

    /// <summary>Whether revenue at a price is so far below its best that no higher price needs a look.</summary>
    public bool HasFaded(double price)
    {
        (double best, double rate) = ((Floor + Markup) * DemandAt(Floor + Markup), DemandAt(price));
        bool stockSells = !model.DemandIgnoresStock && (rate > 0 || model.StockResponse == StockResponse.General);
        return price * Math.Max(rate, stockSells ? CompiledModel.Checked(model.Demand, time, HugeStock, price) : 0)
            < Tolerance.Climb * best;
    }

    /// <summary>Doubles or halves the markup while the margin it earns rises. If it never stops rising, the first guess stands.</summary>
    private double BestMarkup(double cost)
    {
        double room = range.High - Floor,
            first = Math.Min(room, Floor > 0 ? Floor / 4 : 1),
            markup = first,
            earned = Earned(markup, cost),
            factor = earned > 0 && Earned(Math.Min(room, 2 * markup), cost) > earned ? 2 : 0.5;
        while (markup / first is > 1 / (Ladder.Far * Ladder.Far) and < Ladder.Far * Ladder.Far)
        {
            double next = Math.Min(room, factor * markup),
                nextEarned = Earned(next, cost);
            if (earned > 0 && (nextEarned <= earned || markup < (Floor - cost) / 2))
            {
                return markup;
            }

            (markup, earned) = (next, nextEarned);
        }

        return first;
    }

    private double Earned(double markup, double cost) => (Floor + markup - cost) * DemandAt(Floor + markup);

    private double FirstWithNoSales(double selling, double silent)
    {
        while (silent - selling > Tolerance.Tie * silent)
        {
            double middle = (selling + silent) / 2;
            (selling, silent) = DemandAt(middle) > 0 ? (middle, silent) : (selling, middle);
        }

        return silent;
    }
}
