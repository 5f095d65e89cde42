using Inventory.Perishables.Optimization;

namespace Inventory.Perishables.Groups;

/// <summary>One item as the group's search sees it. It is solved many times over, and keeps its compiled model between solves.</summary>
internal sealed class Member(GroupItem item, Effort effort)
{
    private readonly Compiler compiler = new(effort.Budget);

    public Limits Limits => item.Problem.Limits;

    /// <summary>Whether it has a step, or a floor that could meet a ceiling, and so may allow only some exact cycles.</summary>
    public bool MayBeRigid =>
        (Limits.PackSize ?? Limits.CycleStep) is not null
        || new[] { Limits.CycleLength, Limits.StockoutTime, Limits.OrderQuantity, Limits.PeakStock }.Any(bounds => bounds.Min > 0);

    /// <summary>Whether its packs fix its cycles, and its decay makes those no simple fractions of any other's.</summary>
    public bool KeepsItsOwnTime =>
        item.Problem
            is
        {
            ExtraDecision: null,
            ChoosesPrice: false,
            Limits.PackSize: not null,
            Model: { Shortage: null, Clearance: null, Preservation: null } model
        }
        && !model.Deterioration.NeverDecays;

    /// <summary>The cycle lengths that its limits on time allow.</summary>
    public Interval Cycles
    {
        get
        {
            (Interval cycles, InventoryModel model) = (Interval.Of(Limits.CycleLength), item.Problem.Model);
            bool neverRunsOut = item.Problem.ExtraDecision is null && model.Shortage is null;
            double life = Limits.LongestKept(model.Deterioration.Life);
            return neverRunsOut ? cycles.Within(Interval.Of(Limits.StockoutTime)).Within(0, life) : cycles;
        }
    }

    /// <summary>The best in a box after paying rent, or null if the box has no plan.</summary>
    public Pick? Solve(Box box, Load rent)
    {
        Pick? pick = Capped(box, rent);
        if (pick is not { Plan: null, IsUnbounded: false })
        {
            return pick;
        }

        // A runaway has no plan to read its load from, but its value falls by that load for each unit more of rent.
        double LoadOf(CapacityMeasure measure, double cap)
        {
            double more = cap is > 0 and < double.PositiveInfinity ? Math.Max(pick.Turnover / cap, rent[measure]) : 0;
            return more > 0 && Search(box, rent.With(measure, rent[measure] + more)) is { } dearer
                ? Math.Clamp((pick.Bound - dearer.Bound) / more, 0, cap)
                : 0;
        }

        return pick.Taking(
            new Load(LoadOf(CapacityMeasure.PeakStock, box.Peak.High), LoadOf(CapacityMeasure.Purchase, box.MostPurchase)),
            rent
        );
    }

    private Pick? Capped(Box box, Load rent)
    {
        if (double.IsInfinity(box.MostPurchase))
        {
            return Search(box, rent);
        }

        // A cap on the order costs the search its shortcuts, so it is set only where it is needed.
        try
        {
            Pick? loose = Search(box with { MostPurchase = double.PositiveInfinity }, rent);
            if (loose is null || (loose.Plan is not null && loose.Load.Purchase <= box.MostPurchase))
            {
                return loose;
            }
        }
        catch (NotConvergedException) when (!effort.Budget.IsSpent)
        {
            // The cap may keep the search clear of what could not be computed.
        }

        return Search(box, rent);
    }

    private Pick? Search(Box box, Load rent)
    {
        Interval cycle = Interval.Of(Limits.CycleLength).Within(box.Cycle),
            quantity = Interval.Of(Limits.OrderQuantity).Within(box.Quantity),
            peak = Interval.Of(Limits.PeakStock).Within(box.Peak);
        if (cycle.IsEmpty || quantity.IsEmpty || peak.IsEmpty || quantity.High == 0)
        {
            return null;
        }

        Problem problem = item.Problem with
        {
            Limits = Limits with { CycleLength = cycle.ToBounds(), OrderQuantity = quantity.ToBounds(), PeakStock = peak.ToBounds() },
            Levy = new Levy(rent.Peak, rent.Purchase, box.MostPurchase),
        };
        effort.Solves++;
        try
        {
            Outcome outcome = new BranchSearch(problem, compiler).Run();
            return outcome.Sample.IsFeasible ? new Pick(problem, outcome.InReach()) : null;
        }
        catch (NotConvergedException failure) when (!effort.Budget.IsSpent)
        {
            throw new NotConvergedException($"Item '{item.Id}': {failure.Message}");
        }
        catch (ArgumentException error)
        {
            throw new ArgumentException($"Item '{item.Id}': {Guard.Reason(error)}", error.ParamName, error);
        }
    }
}
