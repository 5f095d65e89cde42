using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>Finds the times that go with given quantities, at the engine's price.</summary>
internal static class OrderTiming
{
    private const double Tolerance = 1e-14;

    public static Policy PolicyFor(Engine engine, Order order)
    {
        engine.Price = order.Price;
        engine.RequireFiniteDemand(1e-9);
        double guess = order.Quantity / engine.Rates.Demand(0, order.Quantity) is var time and > 0 and < 1e30 ? time : 1;
        if (order.PeakStock is not { } peak)
        {
            double cycleLength = Lasting(engine, order.Quantity, static stock => stock.Received, guess, nameof(order.Quantity));
            return new Policy(cycleLength, price: order.Price);
        }

        double stockoutTime = peak == 0 ? 0 : Lasting(engine, peak, static stock => stock.Peak, guess, nameof(order.PeakStock));
        double received = engine.Stock.Totals(stockoutTime).Received,
            rest = order.Quantity - received;
        if (Math.Abs(rest) <= Engine.Leeway * order.Quantity)
        {
            return new Policy(stockoutTime, price: order.Price);
        }

        if (rest < 0 || engine.Shortage is null)
        {
            string allowed = engine.Shortage is null
                ? $"{Words.Exact(received)}, since the model has no Shortage"
                : $"at least {Words.Exact(received)}, to reach that peak stock";
            throw Guard.Refuse(nameof(order.Quantity), order.Quantity, allowed);
        }

        double length = Reach(w => (engine.ShortageTotals(stockoutTime, w).Backlogged / rest) - 1, guess)
            ?? throw Guard.Refuse(
                nameof(order.Quantity),
                order.Quantity,
                "no more than the peak stock and the backlog that can build up after it"
            );
        return new Policy(stockoutTime + length, stockoutTime, order.Price);
    }

    /// <summary>The first x at which a rising f is 0, if there is one. Where f cannot be computed it counts as infinite.</summary>
    public static double? Reach(Func<double, double> f, double guess)
    {
        double x = Roots.OfRising(
            f,
            static (g, x) => g(x) is var y && double.IsNaN(y) ? double.PositiveInfinity : y,
            0,
            double.PositiveInfinity,
            guess,
            Tolerance
        );
        return double.IsFinite(x) && Math.Abs(f(x)) <= Engine.Leeway ? x : null;
    }

    private static double Lasting(Engine engine, double amount, Func<StockTotals, double> measure, double guess, string name) =>
        Reach(t => engine.Stock.Totals(t) is { IsFinite: true } stock ? (measure(stock) / amount) - 1 : double.NaN, guess / 8)
        ?? throw Guard.Refuse(name, amount, "an amount that the model can supply and demand can use up");
}
