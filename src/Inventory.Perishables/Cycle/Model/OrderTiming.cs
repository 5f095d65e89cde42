using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables;

/// <summary>Finds the times that go with given quantities, at one price.</summary>
internal static class OrderTiming
{
    /// <summary>A first demand so slow that the order would last longer than this says nothing of the cycle.</summary>
    private const double LongestGuess = 1e30;

    /// <summary>Decay and a rising demand use up stock sooner, and a search that starts too late may overflow.</summary>
    private const double ShortOfGuess = 0.125;

    public static Policy PolicyFor(PricedModel priced, Order order)
    {
        priced.RequireFiniteDemand(PricedModel.Early);
        if (order.Leftover >= order.Quantity || order.Leftover > order.PeakStock)
        {
            throw Guard.Refuse(nameof(order.Leftover), order.Leftover, "less than the stock that the order brings");
        }

        double guess = order.Quantity / priced.Rates.Demand(0, order.Quantity) is var time and > 0 and < LongestGuess ? time : 1;
        if (order.PeakStock is not { } peak)
        {
            double cycleLength = Lasting(priced, order.Quantity, static stock => stock.Received, guess, nameof(order.Quantity));
            return Policy.At(priced, cycleLength, null);
        }

        double stockoutTime = peak == 0 ? 0 : Lasting(priced, peak, static stock => stock.Peak, guess, nameof(order.PeakStock));
        double received = priced.Stock.Totals(stockoutTime).Received,
            rest = order.Quantity - received;
        if (Math.Abs(rest) <= PricedModel.Leeway * order.Quantity)
        {
            return Policy.At(priced, stockoutTime, null);
        }

        if (rest < 0 || priced.Shortage is null)
        {
            string allowed = priced.Shortage is null
                ? $"{Words.Exact(received)}, since the model has no Shortage"
                : $"at least {Words.Exact(received)}, to reach that peak stock";
            throw Guard.Refuse(nameof(order.Quantity), order.Quantity, allowed);
        }

        double length = Reach(w => (priced.ShortageTotals(stockoutTime, w).Backlogged / rest) - 1, guess)
            ?? throw Guard.Refuse(
                nameof(order.Quantity),
                order.Quantity,
                "no more than the peak stock and the backlog that can build up after it"
            );
        return Policy.At(priced, stockoutTime + length, stockoutTime);
    }

    /// <summary>The first x at which a rising f is 0, if there is one. Where f cannot be computed it counts as infinite.</summary>
    public static double? Reach(Func<double, double> f, double guess)
    {
        double x = Roots.OfRising(f, static (g, x) => g(x), 0, double.PositiveInfinity, guess, Tolerance.Flat);
        return double.IsFinite(x) && Math.Abs(f(x)) <= PricedModel.Leeway ? x : null;
    }

    private static double Lasting(PricedModel priced, double amount, Func<StockTotals, double> measure, double guess, string name) =>
        Reach(t => priced.Stock.Totals(t) is { IsFinite: true } stock ? (measure(stock) / amount) - 1 : double.NaN, ShortOfGuess * guess)
        ?? throw Guard.Refuse(name, amount, "an amount that the model can supply and demand can use up");
}
