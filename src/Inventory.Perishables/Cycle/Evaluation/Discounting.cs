using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>Counts everything by e^(−rt), as its present value at the start of the cycle.</summary>
internal sealed class Discounting(double rate) : Weighting
{
    public double Rate => rate;

    /// <summary>The present value of 1 per unit time over a length, at any rate of 0 or more.</summary>
    public static double Annuity(double rate, double length) => rate == 0 ? length : length * Remainders.OfExp(-rate * length).First;

    public double Factor(double time) => Remainders.OfExp(-rate * time).Exp;

    public override Timed At(double time) => Factor(time) * new Timed(1, 1);

    public override double Fall(double time) => rate * Factor(time);

    public override Timed MostFrom(double time) => At(time);

    public override Timed Over(in Stretch stretch)
    {
        // The exponents of the weight at the two ends, counted from the earlier, and that of a unit of stock carried across.
        double change = stretch.To - stretch.From,
            length = Math.Abs(change),
            first = Factor(Math.Min(stretch.From, stretch.To));
        (double atFrom, double atTo) = change > 0 ? (0.0, -rate * length) : (-rate * length, 0.0);
        double carried = atTo - (stretch.Drain * change),
            ofStock = stretch.Stock == 0 ? 0 : stretch.Stock * Remainders.Divided(atFrom, carried),
            ofInflow = stretch.Inflow == 0 ? 0 : stretch.Inflow * change * Remainders.Divided(atFrom, atTo, carried),
            area = first * length * (ofStock + ofInflow);
        return new Timed((stretch.Demand.Base * first * Annuity(rate, length)) + (stretch.Demand.Effect * area), area);
    }

    /// <summary>A cycle's flows as present values.</summary>
    public Flows Present(in Flows flows, in StockTotals stock, in ShortageTotals shortage, double? productionRate)
    {
        double received = productionRate is { } supply ? supply * Annuity(rate, stock.SwitchTime) : stock.Received,
            leftover = stock.Leftover > 0 ? stock.Leftover * Factor(stock.Time) : 0;

        // The present value of a stock falls by sales, by spoilage and by the discount itself.
        return flows with
        {
            Bought = received + shortage.Served,
            Purchase = flows.UnitCost * (received + shortage.Served),
            Sold = stock.Timed.Sales,
            Spoiled = flows.Spoiled > 0 ? Math.Max(0, received - stock.Timed.Sales - leftover - (rate * stock.Timed.Stock)) : 0,
            Leftover = leftover,
            Area = stock.Timed.Stock,
            Served = shortage.Served,
            Lost = shortage.Forgone,
            DiscountRate = rate,
        };
    }
}
