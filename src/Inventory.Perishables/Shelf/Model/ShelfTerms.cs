namespace Inventory.Perishables.Shelves;

/// <summary>The terms of one period of a shelf's pattern.</summary>
/// <param name="Demand">The law of its demand.</param>
/// <param name="IsOrderDay">Whether an order may be placed.</param>
/// <param name="OrderCost">The cost of placing one.</param>
/// <param name="UnitCost">The tariff.</param>
/// <param name="LeadTimeDemand">The mean demand from now until today's order would arrive.</param>
internal sealed record DayTerms(DemandLaw Demand, bool IsOrderDay, double OrderCost, UnitCost UnitCost, double LeadTimeDemand);

/// <summary>A shelf laid out for running: its lists as one pattern of days, and its parts as tables. It belongs to one thread.</summary>
internal sealed class ShelfTerms
{
    /// <summary>A law whose largest demand is within this share of its mean has only one value.</summary>
    private const double Rounding = 1e-9;

    public ShelfTerms(Shelf shelf)
    {
        (Shelf, Ages, Limits) = (Guard.NotNull(shelf), new AgeTable(shelf), new OrderLimits(shelf));
        Laws = shelf.Demand is BuiltInDemand builtIn ? builtIn.Laws : OwnLaw.AllOf(shelf.Demand);
        int length = ShelfGuard.CommonLength(
            (nameof(Shelf.Demand), Laws.Count),
            (nameof(Shelf.OrderDays), shelf.OrderDays.Count),
            (nameof(Shelf.OrderCost), shelf.OrderCost.Count),
            (nameof(Shelf.UnitCost), shelf.UnitCost.Count)
        );
        Days = new DayTerms[length];
        for (int day = 0; day < length; day++)
        {
            double leadTimeDemand = 0;
            for (int ahead = 0; ahead < shelf.LeadTime; ahead++)
            {
                leadTimeDemand += LawOf(day + ahead).StatedMean;
            }

            Days[day] = new DayTerms(LawOf(day), shelf.OrderDays[day], shelf.OrderCost[day], shelf.UnitCost[day], leadTimeDemand);
        }

        MeanDemand = Laws.Average(law => law.Mean);
    }

    public Shelf Shelf { get; }

    public AgeTable Ages { get; }

    public OrderLimits Limits { get; }

    /// <summary>The laws of demand, over their own pattern, which divides that of <see cref="Days"/>.</summary>
    public IReadOnlyList<DemandLaw> Laws { get; }

    public DayTerms[] Days { get; }

    /// <summary>The demand of an average period.</summary>
    public double MeanDemand { get; }

    public int LeadTime => Shelf.LeadTime;

    public bool HasBacklog => Shelf.BacklogCost is not null;

    public double WasteCost => Shelf.WasteCost;

    /// <summary>Whether demand holds no surprise.</summary>
    public bool IsKnown => Laws.All(law => law.Largest <= law.Mean * (1 + Rounding));

    public DayTerms this[int period] => Days[period % Days.Length];

    public DemandLaw LawOf(int period) => Laws[period % Laws.Count];

    /// <summary>The mean demand of several periods in a row.</summary>
    public double DemandOver(int first, int periods)
    {
        double sum = 0;
        for (int i = 0; i < periods; i++)
        {
            sum += LawOf(first + i).Mean;
        }

        return sum;
    }
}
