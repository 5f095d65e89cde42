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

    internal ItemPlan(CatalogueItem item, Solution solution, ShelfPlan? shelf = null, string? shelfFault = null)
    {
        (Item, Solution, Recommendation, row) = (item, solution, shelf?.Today, shelf?.Row ?? item.OnShelf);
        if (solution.HasPlan)
        {
            ReorderPoint = item.LeadTime is { } leadTime ? solution.Plan.ReorderPoint(leadTime) : null;
            SavingVsEoq = solution.CompareWithTextbookEoq() is { IsFeasible: true } textbook
                ? Significant(textbook.Saving, solution.Plan)
                : null;
            BindingColumns = [.. solution.BindingLimits.Select(binding => Columns.Behind(binding.Limit).Name())];
        }

        Status = shelfFault is null ? Recommendation?.Status ?? solution.Status : SolutionStatus.Invalid;
        (string verdict, Notes notes) = (shelfFault ?? shelf?.Message ?? Verdict() + Blame(), row?.Notes ?? item.Notes);
        Message = verdict + notes;
        Alerts = [.. VerdictAlerts(verdict), .. shelf?.Alerts() ?? [], .. notes.Alerts];
    }

    /// <summary>The row.</summary>
    public CatalogueItem Item { get; }

    /// <summary>Whether the row's answer is its <see cref="Solution"/> or its <see cref="Recommendation"/>.</summary>
    public PlanMethod Method => row is null ? PlanMethod.Cycle : PlanMethod.Shelf;

    /// <summary>The verdict of that method. A bad row has the status <see cref="SolutionStatus.Invalid"/>.</summary>
    public SolutionStatus Status { get; }

    /// <summary>The best steady cycle, or why there is none. It is the cycle's answer even where the shelf's is taken.</summary>
    public Solution Solution { get; }

    /// <summary>The shelf's answer, with today's order, its reasons and its long-run figures; null for a cycle or a bad row.</summary>
    public Recommendation? Recommendation { get; }

    /// <summary>The item as a shelf whose period 0 is today; null for a cycle.</summary>
    public Shelf? Shelf => row?.Shelf;

    /// <summary>What that shelf holds and awaits this morning; null for a cycle.</summary>
    public Stock? Stock => row?.Stock;

    /// <summary>The units to order today, which may be 0; null for a cycle, or where there is no answer.</summary>
    public double? OrderToday => Recommendation is { HasOrder: true } today ? today.Order : null;

    /// <summary>Today's order in packs, if the row has a pack size.</summary>
    public double? Packs => row is { HasPacks: true } && OrderToday / row.Shelf.PackSize is { } packs ? Math.Round(packs) : null;

    /// <summary>The day on which today's order arrives; null if nothing is ordered.</summary>
    public DateOnly? Arrives => OrderToday > 0 ? Item.Shop.Today.AddDays(row!.Shelf.LeadTime) : null;

    /// <summary>Today's mean demand; null for a cycle that has no forecast.</summary>
    public double? DemandToday => Shelf?.Demand.Mean() ?? Item.Forecast?.Mean(0);

    /// <summary>What needs a buyer's attention, such as stock that is about to expire.</summary>
    public IReadOnlyList<Alert> Alerts { get; }

    /// <summary>The units on hand and on order, less backlog, at which the cycle orders; null without a plan or a lead time.</summary>
    public double? ReorderPoint { get; }

    /// <summary>
    /// What the cycle gains over ordering the textbook EOQ, in money per day; null if that quantity does not exist or breaks a limit.
    /// </summary>
    public double? SavingVsEoq { get; }

    /// <summary>The verdict as a sentence in the catalogue's column names, with anything that was ignored or assumed in the row.</summary>
    public string Message { get; }

    internal IReadOnlyList<string> BindingColumns { get; } = [];

    private bool CycleLosesMoney => Solution.HasPlan && Solution.Problem.Objective == Objective.Profit && Solution.Plan.ProfitRate < 0;

    /// <summary>The sku, the plan if there is one, and the verdict.</summary>
    public override string ToString() => $"{Item.Sku}: {(row is null && Solution.HasPlan ? $"{Solution.Plan} " : string.Empty)}{Message}";

    /// <summary>Where the textbook is right, the difference is rounding.</summary>
    private static double Significant(double saving, Plan plan) =>
        Math.Abs(saving) > Rounding * plan.PerCycle.Turnover / plan.Duration ? saving : 0;

    private IEnumerable<Alert> VerdictAlerts(string verdict)
    {
        if (OrderToday is null && !(row is null && Solution.HasPlan))
        {
            return [new Alert(AlertKind.NoPlan, verdict)];
        }

        return row is null && CycleLosesMoney
            ? [new Alert(AlertKind.DoesNotPay, $"It loses {Words.Money(-Solution.Plan.ProfitRate)} a day.")]
            : [];
    }

    private string Verdict() =>
        (Solution.Status, Solution.Runaway) switch
        {
            (SolutionStatus.Optimal, _) => CycleLosesMoney ? "This is the best policy, but it loses money." : "This is the best policy.",
            (SolutionStatus.Infeasible, _) when Solution.ClashingLimits is [{ Kind: LimitKind.ProductionRate }] =>
                "No policy is feasible: production_rate is below the demand.",
            (SolutionStatus.Infeasible, _) when Solution.ClashingLimits is [var only] =>
                $"No policy meets {Columns.Behind(only).Name()} with this demand.",
            (SolutionStatus.Infeasible, _) => "No policy meets these limits together: "
                + $"{Words.List(Solution.ClashingLimits.Select(limit => Columns.Behind(limit).Name()))}. Relax one of them.",
            (SolutionStatus.Invalid, _) when Item.Error is null => $"Row {Item.Row}: {Solution.Message}",
            (_, Runaway.LongerStock) => "There is no finite optimum: a longer cycle is always better. "
                + "Check that the item sells at a profit and costs something to hold, or give a shelf_life or max_order.",
            (_, Runaway.LongerShortage) => "There is no finite optimum: not serving customers costs less than serving them. "
                + "Raise backlog_cost or lost_sale_cost, or give a min_fill_rate.",
            (_, Runaway.ShorterCycle) =>
                "There is no finite optimum: a shorter cycle is always better. Give an order_cost above 0, a min_order or order_every.",
            (_, Runaway.MoreLeftover) =>
                "There is no finite optimum: stock pays for itself at the clearance_price. Lower that, or give a max_order or max_stock.",
            (_, Runaway.HigherPrice) =>
                "There is no finite optimum: a higher price is always better, as it is for an elasticity of 1 or less. Give a max_price.",
            (_, Runaway.LowerPrice) => "There is no finite optimum: a lower price is always better. Give a unit_cost or a min_price.",
            _ => Solution.Message,
        };

    private string? Blame() =>
        Solution.TermsToBlame.Count > 0
            ? $" It would have one without {string.Join(", or without ", Solution.TermsToBlame.Select(term => Columns.Behind(term).Name()))}."
            : null;
}
