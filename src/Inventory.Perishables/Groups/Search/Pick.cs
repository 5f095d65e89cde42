using Inventory.Perishables.Numerics;
using Inventory.Perishables.Optimization;

namespace Inventory.Perishables.Groups;

/// <summary>The best that one item can do in a box at some rents: a plan, or a value that is only approached.</summary>
internal sealed class Pick
{
    /// <summary>
    /// A runaway that earns this many times the turnover of an ordinary plan has no bound, and that figure stands in for it.
    /// </summary>
    private const double Dwarfing = 1e4;

    public Pick(Problem problem, in Outcome outcome)
    {
        Sample best = outcome.Sample;
        IsUnbounded = outcome.RunsAway && best.Size > 0 && (best.Limit > Dwarfing * best.Size || best.Size >= Tolerance.Astronomical);
        double top = IsUnbounded ? Dwarfing * Math.Min(best.Size, Tolerance.Astronomical) : best.Top;
        (Sample, Bound) = (best, top + (Tolerance.Noise * Math.Max(best.Size, Math.Abs(top))));
        if (outcome.RunsAway)
        {
            (Merit, Turnover) = (top, Math.Max(best.Size, Math.Abs(top)));
            return;
        }

        Plan plan = Plan = outcome.Plan!;
        (ExtraValue, Merit, Turnover) = (outcome.ExtraValue, problem.MeritOf(plan), plan.TurnoverRate);
        Load = new Load(plan.PeakStock, plan.Model.UnitCost.CostOf(plan.OrderQuantity));
    }

    /// <summary>The plan, or null for a runaway.</summary>
    public Plan? Plan { get; }

    public bool IsUnbounded { get; }

    public double? ExtraValue { get; }

    public Sample Sample { get; }

    /// <summary>The objective, signed so that more is better.</summary>
    public double Merit { get; private set; }

    /// <summary>What nothing in the box can beat once the rent is paid, with room for the error of the search.</summary>
    public double Bound { get; }

    /// <summary>The sum of the ledger's lines per unit time.</summary>
    public double Turnover { get; }

    /// <summary>What it takes of the capacities. For a runaway that is only an estimate.</summary>
    public Load Load { get; private set; }

    /// <summary>The start of the price tier that the order earns.</summary>
    public double Tier => Plan?.Model.UnitCost.LineFor(Plan.OrderQuantity).From ?? 0;

    /// <summary>A runaway, whose merit is still net of its rent, with the load on which it pays that.</summary>
    public Pick Taking(Load load, Load rent)
    {
        var copy = (Pick)MemberwiseClone();
        (copy.Load, copy.Merit) = (load, Merit + load.Times(rent));
        return copy;
    }
}
