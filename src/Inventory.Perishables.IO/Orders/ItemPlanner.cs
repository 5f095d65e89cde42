using Inventory.Perishables.Shelves;

namespace Inventory.Perishables.IO;

/// <summary>Plans one row: as a cycle always, and on the shelf where the row belongs there or does clearly better there.</summary>
internal sealed class ItemPlanner(Shop shop, Batch batch)
{
    /// <summary>The shelf takes a cycle's place if it gains more than this share of the value of demand.</summary>
    private const double LeastGain = 0.005;

    /// <summary>The cycle's orders are replayed for this many days, or for this many cycles if that is longer.</summary>
    private const int ReplayDays = 5040;
    private const int ReplayCycles = 40;
    private const int LongestReplay = 500_000;

    public ItemPlan Plan(RowValues values, CancellationToken token)
    {
        var reader = new ItemReader(values, shop);
        CatalogueItem item = reader.Read();
        if (item.Error is { } error)
        {
            return new ItemPlan(item, Solution.Invalid(null, error));
        }

        Problem? problem = item is { Charging: not null, OnShelf: null } ? GroupItem.OnStep(item.Problem, Deliveries.Step) : item.Problem;
        if (problem is null)
        {
            return new ItemPlan(
                item,
                Solution.Invalid(item.Problem, "order_every never falls on a whole day, as the supplier's deliveries do.")
            );
        }

        Solution cycle = batch.SolveOne(problem, static valid => valid, token);
        if (item.Charging is null)
        {
            cycle.FindBindingLimits(token);
        }

        try
        {
            ShelfPlan? shelf = item.OnShelf is { } row ? Recommend(row, item.Forecast, token) : Rival(reader, cycle, item.Notes, token);
            return new ItemPlan(item, cycle, shelf);
        }
        catch (Exception failure) when (failure is ArgumentException or NotConvergedException)
        {
            // Either the shelf cannot be run, or the cycle was found but its reorder point cannot be.
            string reason = Guard.Reason(failure);
            string? shelfFault = item.OnShelf is null ? null : $"Row {item.Row}: {CatalogueWords.OfShelf(reason)}";
            return new ItemPlan(item, Solution.Invalid(item.Problem, reason), shelfFault: shelfFault);
        }
    }

    private static ShelfPlan Recommend(ShelfRow row, Forecast? forecast, CancellationToken token) =>
        new(
            row,
            forecast is null
                ? row.Shelf.Recommend(row.Stock, cancellationToken: token)
                : BriskRecommendation.For(row.Shelf, row.Stock, token)
        );

    /// <summary>The shelf's plan for a row that came as a cycle, if it is worth trying and then wins.</summary>
    private static ShelfPlan? Rival(ItemReader reader, Solution cycle, Notes ofCycle, CancellationToken token)
    {
        if (!reader.MayTryShelf(cycle))
        {
            return null;
        }

        try
        {
            ShelfPlan plan = Recommend(reader.ReadShelf(), forecast: null, token);
            bool pays =
                plan.Today is { HasOrder: true, LongRun: { MeanCycleLength: not null } run }
                && (plan.Row.Shelf.Price == 0 || run.ProfitRate > 0);
            ofCycle.AddIf(
                !pays && !cycle.HasPlan,
                $"Ordering day by day, with no steady cycle, {(plan.Today.HasOrder ? "would not pay" : "cannot meet its limits either")}."
            );
            if (!pays || (cycle.HasPlan && !Beats(plan, cycle.Plan, token)))
            {
                return null;
            }

            string why = cycle.HasPlan ? "that does better than a steady cycle" : "no steady cycle suits its limits";
            plan.Row.Notes.Add($"It is planned day by day, since {why}.");
            return plan;
        }
        catch (Exception error) when (error is ArgumentException or InvalidDataException or NotConvergedException)
        {
            // A shelf has tighter limits of size than a cycle, whose own verdict then stands.
            return null;
        }
    }

    private static bool Beats(ShelfPlan plan, Plan cycle, CancellationToken token)
    {
        Shelf shelf = plan.Row.Shelf;
        int days = (int)Math.Clamp(ReplayCycles * cycle.CycleLength, ReplayDays, LongestReplay);
        Simulation replayed = shelf.Simulate(cycle.ToOrderRule(), days, cancellationToken: token);
        double valueOfDemand = shelf.Demand.Mean() * (shelf.Price > 0 ? shelf.Price : shelf.ListPrice);
        return plan.Today.LongRun.ProfitRate - replayed.ProfitRate > LeastGain * valueOfDemand;
    }
}
