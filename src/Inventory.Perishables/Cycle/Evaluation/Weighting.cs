using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>Sales and stock, each with a weight that depends on its time. It stands for the two weights too.</summary>
internal readonly record struct Timed(double Sales, double Stock)
{
    public static Timed operator +(Timed one, Timed other) => new(one.Sales + other.Sales, one.Stock + other.Stock);

    public static Timed operator *(double factor, Timed timed) => new(factor * timed.Sales, factor * timed.Stock);

    public static Timed operator *(Timed weights, Timed timed) => new(weights.Sales * timed.Sales, weights.Stock * timed.Stock);
}

/// <summary>A stretch, forward or backward, on which demand is Base + Effect·I, and dI/dt = Inflow − Drain·I.</summary>
/// <param name="From">Where it starts.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Stock">I at its start.</param>
/// <param name="Demand">The demand.</param>
/// <param name="Inflow">The supply less the base demand.</param>
/// <param name="Drain">The decay rate and the effect.</param>
/// <param name="Area">∫ I dt.</param>
internal readonly record struct Stretch(
    double From,
    double To,
    double Stock,
    (double Base, double Effect) Demand,
    double Inflow,
    double Drain,
    double Area
);

/// <summary>How a term counts sales and stock by their time. Every stepper gathers these two integrals beside the plain ones.</summary>
internal abstract class Weighting
{
    /// <summary>
    /// A weight may be near 0 and so known to few digits, so its integral need only be accurate to this share of a plain one.
    /// </summary>
    private const double LeastShare = 1e-2;

    public abstract Timed At(double time);

    /// <summary>How fast the weight of a sale falls.</summary>
    public abstract double Fall(double time);

    /// <summary>The closed form, for a stretch with no breakpoint inside.</summary>
    public abstract Timed Over(in Stretch stretch);

    /// <summary>Adds the integrals over a Gauss panel to a flow, and gives their error.</summary>
    /// <param name="times">The panel's points.</param>
    /// <param name="sold">The demand at each.</param>
    /// <param name="area">The stock at each.</param>
    /// <param name="scale">What turns an integral over the panel into one over time.</param>
    /// <param name="noise">Plain totals against which an error does not matter.</param>
    /// <param name="flow">The flow at the end of the panel.</param>
    public double Gather(
        ReadOnlySpan<double> times,
        ReadOnlySpan<double> sold,
        ReadOnlySpan<double> area,
        double scale,
        Timed noise,
        ref Flow flow
    )
    {
        Span<double> sales = stackalloc double[GaussPanel.Size],
            stock = stackalloc double[GaussPanel.Size];
        for (int i = 0; i < GaussPanel.Size; i++)
        {
            (sales[i], stock[i]) = scale * At(times[i]) * new Timed(sold[i], area[i]);
        }

        flow = flow with { Timed = flow.Timed + new Timed(GaussPanel.Integral(sales), GaussPanel.Integral(stock)) };
        var plain = new Timed(Math.Abs(GaussPanel.Integral(sold)), Math.Abs(GaussPanel.Integral(area)));
        Timed size =
            flow.Timed + (MostFrom(Math.Min(times[GaussPanel.Start], times[GaussPanel.End])) * (noise + (LeastShare * scale * plain)));
        return Math.Max(GaussPanel.Error(sales, size.Sales), GaussPanel.Error(stock, size.Stock));
    }

    /// <summary>Weights that none from a time on exceeds.</summary>
    public abstract Timed MostFrom(double time);
}

/// <summary>Counts each sale by the time left until a credit period ends, and only the stock after that.</summary>
internal sealed class CreditWeighting(double period) : Weighting
{
    public override Timed At(double time) => time > period ? new(0, 1) : new(period - time, 0);

    public override double Fall(double time) => time > period ? 0 : 1;

    public override Timed MostFrom(double time) => new(period, 1);

    public override Timed Over(in Stretch stretch)
    {
        (double change, double middle) = (stretch.To - stretch.From, (stretch.From + stretch.To) / 2);
        if (middle > period)
        {
            return new Timed(0, stretch.Area);
        }

        double sales = stretch.Demand.Base * Math.Abs(change) * (period - middle),
            x = -stretch.Drain * change;
        if (stretch.Demand.Effect == 0 || stretch.Area == 0)
        {
            return new Timed(sales, 0);
        }

        // ∫ (To − t)·I dt.
        double moment =
            change
            * Math.Abs(change)
            * ((stretch.Stock * Remainders.OfExp(x).Second) + (stretch.Inflow * change * Remainders.ThirdOfExp(x)));
        return new Timed(sales + (stretch.Demand.Effect * (((period - stretch.To) * stretch.Area) + moment)), 0);
    }
}
