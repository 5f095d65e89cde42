namespace Inventory.Perishables.Shelves;

/// <summary>
/// The states of one day of the pattern: each pipeline of orders due after today, with each stock on the shelf once today's delivery is in.
/// A pipeline is a number whose digits are places in menus, with tomorrow's delivery as its last digit.
/// </summary>
internal sealed class DaySpace
{
    private DaySpace(SpacePlan plan, int day, StockTree tree, StockTree tomorrow, CancellationToken cancellationToken)
    {
        (Plan, Day, Tree, TomorrowStates) = (plan, day, tree, tomorrow.States);
        (Pipelines, Deliveries) = ((int)plan.Pipelines(day), plan.MenuDueIn(day, 1));
        Links = tree.LinksTo(tomorrow, Deliveries, cancellationToken);
        WholeShelf shelf = plan.Shelf;
        DemandLaw law = shelf.Days[day].Demand;
        int most = tree.Index.MostUnits;
        (AtMost, Left, Takings) = (new double[most + 1], new double[most + 1], new double[most + 1]);
        double sold = 0;
        for (int units = 0; units <= most; units++)
        {
            (AtMost[units], Left[units]) = (law.AtMost(units), units - sold);
            Takings[units] = (shelf.SaleValue * sold) - (shelf.Shelf.LostSaleCost * law.ExactMean);
            sold += 1 - AtMost[units];
        }
    }

    public SpacePlan Plan { get; }

    public int Day { get; }

    public int Tomorrow => Plan.Shelf.DayOf(Day + 1);

    public StockTree Tree { get; }

    public int Pipelines { get; }

    public int States => Pipelines * Tree.States;

    /// <summary>The states of each of tomorrow's pipelines.</summary>
    public int TomorrowStates { get; }

    /// <summary>What can arrive tomorrow.</summary>
    public OrderOption[] Deliveries { get; }

    /// <summary>See <see cref="StockTree.LinksTo"/>.</summary>
    public int[] Links { get; }

    /// <summary>By a number of units: the chance that demand is no more.</summary>
    public double[] AtMost { get; }

    /// <summary>By the units on the shelf: how many are expected to be left.</summary>
    public double[] Left { get; }

    /// <summary>By the units on the shelf: the expected revenue, less the cost of lost sales.</summary>
    public double[] Takings { get; }

    public static DaySpace[] AllOf(SpacePlan plan, CancellationToken cancellationToken)
    {
        StockTree[] trees = [.. plan.Indexes.Select(index => new StockTree(plan.Shelf, index))];
        return [.. trees.Select((tree, day) => new DaySpace(plan, day, tree, trees[plan.Shelf.DayOf(day + 1)], cancellationToken))];
    }

    /// <summary>The number here of a pipeline of the same day under a lower cap, whose menus are the starts of these.</summary>
    public int SamePipeline(DaySpace lower, int pipeline)
    {
        (int same, int place) = (0, 1);
        for (int wait = 1; wait < Plan.Shelf.LeadTime; wait++)
        {
            (pipeline, int digit) = Math.DivRem(pipeline, lower.Plan.MenuDueIn(Day, wait).Length);
            (same, place) = (same + (place * digit), place * Plan.MenuDueIn(Day, wait).Length);
        }

        return same;
    }

    public int UnitsIn(int pipeline)
    {
        int units = 0;
        for (int wait = 1; wait < Plan.Shelf.LeadTime; wait++)
        {
            OrderOption[] menu = Plan.MenuDueIn(Day, wait);
            (pipeline, int digit) = Math.DivRem(pipeline, menu.Length);
            units += menu[digit].Size;
        }

        return units;
    }

    /// <summary>Where to find tomorrow's states after an order with a lead time: the first of their pipeline, and the first link.</summary>
    public (int FirstState, int FirstLink) After(int pipeline, int order)
    {
        (long later, long delivery) = Math.DivRem(((long)order * Pipelines) + pipeline, Deliveries.Length);
        return ((int)later * TomorrowStates, (int)delivery * Tree.Count);
    }
}
