namespace Inventory.Perishables.Shelves;

/// <summary>The deliveries that a running shelf awaits.</summary>
internal sealed class Pipeline
{
    /// <summary>The orders placed during the run, in a ring whose slot <see cref="today"/> is due now.</summary>
    private readonly (double Quantity, double UnitPrice)[] placed;

    /// <summary>The deliveries that were on order at the start, by their period. They may be due later than a lead time.</summary>
    private readonly double[] opening;
    private int today;
    private int elapsed;

    public Pipeline(int leadTime, IReadOnlyList<Delivery> onOrder)
    {
        placed = new (double, double)[leadTime + 1];
        opening = new double[onOrder.Select(delivery => delivery.DueIn + 1).DefaultIfEmpty().Max()];
        foreach (Delivery delivery in onOrder)
        {
            opening[delivery.DueIn] += delivery.Quantity;
        }

        Restart();
    }

    public double Total { get; private set; }

    /// <summary>The number of periods, from today, in which something may still be due.</summary>
    public int Horizon => Math.Max(placed.Length - 1, opening.Length - elapsed);

    /// <summary>Whether a delivery that was on order at the start is still to come.</summary>
    public bool AwaitsOpening => elapsed < opening.Length;

    public void Restart()
    {
        Array.Clear(placed);
        (today, elapsed) = (0, 0);
        Recount();
    }

    public double DueIn(int periods) => OpeningDueIn(periods) + PlacedDueIn(periods).Quantity;

    public (double Quantity, double UnitPrice) PlacedDueIn(int periods) => periods < placed.Length ? placed[Slot(periods)] : default;

    public double OpeningDueIn(int periods) => periods < opening.Length - elapsed ? opening[elapsed + periods] : 0;

    public void Place(double quantity, double unitPrice)
    {
        placed[Slot(placed.Length - 1)] = (quantity, unitPrice);
        Total += quantity;
    }

    /// <summary>Moves on a period, and gives the order of the run that was due in it.</summary>
    public (double Quantity, double UnitPrice) Advance()
    {
        (double Quantity, double UnitPrice) due = placed[today];
        Total -= due.Quantity + OpeningDueIn(0);
        (placed[today], today, elapsed) = (default, Slot(1), elapsed + 1);
        if (today == 0)
        {
            Recount();
        }

        return due;
    }

    private int Slot(int periods) => today + periods < placed.Length ? today + periods : today + periods - placed.Length;

    /// <summary>Sums afresh, so that rounding does not build up in a long run.</summary>
    private void Recount()
    {
        double total = 0;
        foreach ((double quantity, _) in placed)
        {
            total += quantity;
        }

        for (int period = elapsed; period < opening.Length; period++)
        {
            total += opening[period];
        }

        Total = total;
    }
}
