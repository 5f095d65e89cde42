namespace Inventory.Perishables.IO;

/// <summary>The two ways in which a row of a catalogue is planned.</summary>
public enum PlanMethod
{
    /// <summary>The same order at steady intervals, for a demand that is known.</summary>
    Cycle,

    /// <summary>Day by day: an order for today, from today's stock.</summary>
    Shelf,
}

/// <summary>The answer for one row of a catalogue, with time in days.</summary>
public sealed class ItemPlan
{
    /// <summary>A saving below this share of the money that changes hands is rounding.</summary>
    private const double Rounding = 1e-10;

    private readonly ShelfRow? row;

    internal ItemPlan(
        CatalogueItem item,
        Solution solution,
        ShelfPlan? shelf = null,
        string? shelfFault = null,
        Deliveries? deliveries = null
    )
    {
        (Item, Solution, Recommendation, row) = (item, solution, shelf?.Today, shelf?.Row ?? item.OnShelf);
        Deliveries = deliveries;
        ReorderPoint = solution.HasPlan && item.LeadTime is { } leadTime ? solution.Plan.ReorderPoint(leadTime) : null;
        if (solution.HasPlan && item.Charging is null)
        {
            SavingVsEoq = solution.CompareWithTextbookEoq() is { IsFeasible: true } textbook
                ? Significant(textbook.Saving, solution.Plan)
                : null;
            BindingColumns = [.. solution.BindingLimits.Select(binding => Columns.Behind(binding.Limit).Name())];
        }

        (Status, string verdict) = (shelfFault, deliveries, shelf) switch
        {
            ({ } fault, _, _) => (SolutionStatus.Invalid, fault),
            (_, { } shared, _) => (shared.Status, shared.Verdict),
            (_, _, { } daily) => (daily.Today.Status, daily.Message),
            _ => (solution.Status, new CycleVerdict(item, solution).ToString()),
        };
        Notes notes = row?.Notes ?? item.Notes;
        Message = verdict + CycleVerdict.Leftover(Cycle) + notes;
        Alerts = [.. VerdictAlerts(verdict), .. shelf?.Alerts() ?? [], .. notes.Alerts];
    }

    /// <summary>The row.</summary>
    public CatalogueItem Item { get; }

    /// <summary>Whether the row's answer is its <see cref="Solution"/> or its <see cref="Recommendation"/>.</summary>
    public PlanMethod Method => row is null ? PlanMethod.Cycle : PlanMethod.Shelf;

    /// <summary>The verdict of that method. A bad row has the status <see cref="SolutionStatus.Invalid"/>.</summary>
    public SolutionStatus Status { get; }

    /// <summary>
    /// The best steady cycle, or why there is none. It is the cycle's answer even where the shelf's is taken. For a row that shares its
    /// supplier's deliveries it holds the row's part of their plan, which by itself is only feasible.
    /// </summary>
    public Solution Solution { get; }

    /// <summary>The steady cycle to follow; null for a shelf, or where there is no answer.</summary>
    public Plan? Cycle => row is null && Solution.HasPlan ? Solution.Plan : null;

    /// <summary>
    /// 1 if the cycle comes on each of its supplier's deliveries, 2 if on every second, and so on; null if it shares none.
    /// </summary>
    public int? Multiple { get; internal init; }

    /// <summary>The shelf's answer, with today's order, its reasons and its long-run figures; null for a cycle or a bad row.</summary>
    public Recommendation? Recommendation { get; }

    /// <summary>The item as a shelf whose period 0 is today; null for a cycle.</summary>
    public Shelf? Shelf => row?.Shelf;

    /// <summary>What that shelf holds and awaits this morning; null for a cycle.</summary>
    public Stock? Stock => row?.Stock;

    /// <summary>The day for which it was planned.</summary>
    public DateOnly Today => Item.Shop.Today;

    /// <summary>The units to order today, which may be 0; null for a cycle, or where there is no answer.</summary>
    public double? OrderToday => Recommendation is { HasOrder: true } today ? today.OrderQuantity : null;

    /// <summary>Today's order in packs, if the row has a pack size.</summary>
    public double? Packs => row is { HasPacks: true } && OrderToday is not null ? Recommendation!.Packs : null;

    /// <summary>What the goods of today's order cost.</summary>
    public double? CostToday => OrderToday is { } order ? row!.Shelf.UnitCost[0].CostOf(order) : null;

    /// <summary>The day on which today's order arrives; null if nothing is ordered.</summary>
    public DateOnly? Arrives => OrderToday > 0 ? Today.AddDays(row!.Shelf.LeadTime) : null;

    /// <summary>Today's mean demand; null for a cycle that has no forecast.</summary>
    public double? DemandToday => Shelf?.Demand.Mean() ?? Item.Forecast?.Mean(0);

    /// <summary>What needs a buyer's attention, such as stock that is about to expire.</summary>
    public IReadOnlyList<Alert> Alerts { get; }

    /// <summary>The units on hand and on order, less backlog, at which the cycle orders; null without a plan or a lead time.</summary>
    public double? ReorderPoint { get; }

    /// <summary>
    /// What the cycle gains over ordering the textbook EOQ, in money per day; null if that quantity does not exist or breaks a limit, or if
    /// the row shares deliveries.
    /// </summary>
    public double? SavingVsEoq { get; }

    /// <summary>The verdict as a sentence in the catalogue's column names, with anything that was ignored or assumed in the row.</summary>
    public string Message { get; }

    internal IReadOnlyList<string> BindingColumns { get; } = [];

    internal Deliveries? Deliveries { get; }

    /// <summary>The sku, the plan if there is one, and the verdict.</summary>
    public override string ToString() => $"{Item.Sku}: {(Cycle is null ? null : $"{Cycle.InWords(PlainWording.InDays)} ")}{Message}";

    /// <summary>Where the textbook is right, the difference is rounding.</summary>
    private static double Significant(double saving, Plan plan) => Math.Abs(saving) > Rounding * plan.TurnoverRate ? saving : 0;

    private IEnumerable<Alert> VerdictAlerts(string verdict)
    {
        if (OrderToday is null && Cycle is null)
        {
            return [new Alert(AlertKind.NoPlan, verdict)];
        }

        if (Deliveries?.Loss is { } loss)
        {
            return [new Alert(AlertKind.DoesNotPay, loss)];
        }

        return row is null && CycleVerdict.LosesMoney(Solution) ? [Alert.OfLoss(Solution.Plan.ProfitRate)] : [];
    }
}
