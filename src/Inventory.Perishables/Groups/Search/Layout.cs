using Inventory.Perishables.Numerics;
using Inventory.Perishables.Optimization;

namespace Inventory.Perishables.Groups;

/// <summary>
/// The whole-number decisions of a plan, held fixed: each item's multiple, packs and price tier. What is left to choose is smooth.
/// </summary>
internal sealed class Layout
{
    /// <summary>The base period is tuned within this factor of where it starts.</summary>
    private const double Wander = 2;

    /// <summary>A range of periods that is narrower than this share is one period, blurred by the leeway of a limit.</summary>
    private const double Pinned = 4 * Tolerance.Leeway;

    /// <summary>An item is held only to this multiple of a capacity, so that the capacity itself stops it, and gets its price.</summary>
    private const double Overfill = 2;

    private readonly Members members;
    private readonly Beat beat;
    private readonly ValueList<(double? Multiple, Box Box)> items;

    /// <param name="members">The items.</param>
    /// <param name="period">The base period, which is ignored if there are no deliveries.</param>
    /// <param name="picks">A pick for each item at that period.</param>
    /// <param name="within">A node whose periods and boxes it must keep to, if any.</param>
    public Layout(Members members, double period, Pick[] picks, Node? within)
    {
        (this.members, Period, beat) = (members, period, within?.Beat ?? Beat.Any);
        items = new(picks.Select((pick, i) => Freeze(members[i], pick, within?.Boxes[i] ?? members.Within(i, Overfill))));
    }

    /// <summary>The base period at which it was found.</summary>
    public double Period { get; }

    /// <summary>A value that is equal for layouts that tune to the same plan.</summary>
    public object Key => (items, beat, IsOnSteps ? (float)Period : Math.ILogB(Period));

    /// <summary>Whether a step, the group's or an item's, keeps the base period from moving.</summary>
    private bool IsOnSteps => members.Group.BasePeriodStep is not null || members.Indices.Any(i => members[i].Limits.CycleStep is not null);

    public Beat BeatAt(double period) => members.Group.HasDeliveries ? Beat.At(period) : Beat.Any;

    public Box BoxAt(int item, double period) =>
        items[item] is ({ } multiple, var box) ? box with { Cycle = Interval.At(multiple * period) } : items[item].Box;

    /// <summary>The base periods around its own at which every item has a plan.</summary>
    public Interval Periods()
    {
        if (!members.Group.HasDeliveries || IsOnSteps)
        {
            return Interval.At(Period);
        }

        (double low, double high) = (Math.Clamp(beat.Low, Period / Wander, Period), Math.Clamp(beat.High, Period, Period * Wander));
        foreach (int i in members.Indices.Where(i => items[i].Multiple is not null))
        {
            (Interval cycles, double multiple) = (members[i].Cycles, items[i].Multiple!.Value);
            (low, high) = (Math.Clamp(cycles.Low / multiple, low, Period), Math.Clamp(cycles.High / multiple, Period, high));
        }

        for (int i = 0; i < members.Count && high - low > Pinned * Period; i++)
        {
            (low, high) = (Furthest(i, low), Furthest(i, high));
        }

        return high - low > Pinned * Period ? new Interval(low, high) : Interval.At(Period);
    }

    private (double? Multiple, Box Box) Freeze(Member member, Pick pick, Box box)
    {
        if (pick.Plan is not { } plan)
        {
            return (null, box with { Cycle = Interval.Free });
        }

        double nextTier = plan
            .Model.UnitCost.Lines.Select(line => line.From)
            .FirstOrDefault(from => from > pick.Tier, double.PositiveInfinity);
        Interval quantity = member.Limits.PackSize is { } pack
            ? Interval.At(pack * Math.Round(plan.OrderQuantity / pack))
            : box.Quantity.Within(pick.Tier, UnitCost.JustBelow(nextTier));
        if (members.Group.HasDeliveries)
        {
            return (Math.Round(plan.CycleLength / Period), box with { Cycle = Interval.Free, Quantity = quantity });
        }

        Interval cycle = member.Limits.CycleStep is { } step ? Interval.At(step * Math.Round(plan.CycleLength / step)) : Interval.Free;
        return (null, box with { Cycle = cycle, Quantity = quantity });
    }

    /// <summary>The period nearest to a wanted one at which an item has a plan.</summary>
    private double Furthest(int item, double wanted)
    {
        // Where there is a plan, its worst slack leads the root to the limit itself, and not to the end of the leeway.
        double Slack(double period)
        {
            Pick? pick = members[item].Solve(BoxAt(item, period), default);
            return pick is null ? 1 : Math.Max(-1, pick.Sample.Slacks[pick.Sample.Slacks.Tightest]);
        }

        double there = Slack(wanted);
        if (there <= Tolerance.Leeway)
        {
            return wanted;
        }

        double here = Slack(Period);
        return here >= 0 ? Period : Roots.Find(0, (_, period) => Slack(period), Period, here, wanted, there, Tolerance.Tie);
    }
}
