namespace Inventory.Perishables.Shelves;

/// <summary>An order with its grounds, and the words for them.</summary>
internal sealed record Advice(Shelf Shelf, bool IsOrderDay, bool IsKnown, double Order, Outlook Outlook, Simulation LongRun)
{
    /// <summary>Expected waste of the present stock is mentioned from this share of the demand to cover.</summary>
    private const double NotableWaste = 0.05;

    /// <summary>An expected quantity below this share of the demand to cover is given as none.</summary>
    private const double Negligible = 1e-3;

    public double? Packs => Shelf.PackSize is { } size ? Math.Round(Order / size) : null;

    private string Action
    {
        get
        {
            if (Order == 0)
            {
                return IsOrderDay ? "Order nothing today" : "Order nothing, as today is not an order day";
            }

            string packs = Packs is { } count && Shelf.PackSize != 1 ? $" ({Words.Count(count, "pack")})" : string.Empty;
            return $"Order {Figures.Order(Order)}{packs}";
        }
    }

    private string Left
    {
        get
        {
            string amount = Amount(Math.Abs(Outlook.LeftAtDelivery)),
                arrives = Order > 0 ? "it arrives" : "an order would arrive";
            return (Shelf.LeadTime, IsOwed: Outlook.LeftAtDelivery < 0, IsNone: amount == "0") switch
            {
                (0, _, true) => "nothing is left in stock",
                (0, true, _) => $"customers are waiting for {amount}",
                (0, _, _) => $"there is {amount} left in stock",
                (_, _, true) => $"nothing will be left when {arrives}",
                (_, true, _) => $"about {amount} will be owed when {arrives}",
                _ => $"about {amount} will be left when {arrives}",
            };
        }
    }

    private string Waste
    {
        get
        {
            string ofOrder = Amount(Outlook.WasteOfOrder),
                ofStock = $"{Amount(Outlook.WasteOfStock)} of the stock on hand or on order";
            if (Outlook.WasteOfStock <= NotableWaste * Outlook.DemandToCover)
            {
                return ofOrder;
            }

            return Order > 0 ? $"{ofOrder}, besides {ofStock}" : ofStock;
        }
    }

    /// <summary>What a tuned rule orders on the first morning of a run, which this uses up.</summary>
    public static Advice For(ShelfState state, Simulation longRun)
    {
        (bool isOrderDay, double order) = (state.Run.Today.IsOrderDay, state.OrderBy(longRun.Rule));
        LaneTerms lanes = (longRun.Rule as RecommendedRule)?.Terms ?? new LaneTerms(state.Run.Terms);
        Outlook outlook = Outlook.Of(state, lanes, longRun.Rule, order, ordersAgain: longRun.MeanCycleLength is not null);
        return new Advice(state.Shelf, isOrderDay, lanes.IsKnown, order, outlook, longRun);
    }

    public override string ToString()
    {
        if (LongRun.MeanCycleLength is null && Order == 0)
        {
            return $"Order nothing.{LongRun.Remarks}";
        }

        // A sample of paths cannot show that a chance is 0.
        string chance = !IsKnown && Outlook.StockoutChance < 0.01 ? "under 1%" : Words.Percent(Math.Round(Outlook.StockoutChance, 2));
        return $"{Action}: {Left}, and demand until the next delivery ({Words.Count(Outlook.CoverPeriods, "period")}) is about "
            + $"{Amount(Outlook.DemandToCover)}. The chance of running out in that time is {chance}, and the expected waste is {Waste}."
            + LongRun.Remarks;
    }

    private string Amount(double quantity) => quantity <= Negligible * Outlook.DemandToCover ? "0" : Words.Rough(quantity);
}
