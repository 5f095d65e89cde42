using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Groups;

/// <summary>
/// A part of the search: a range of base periods and a box for each item. Its bound lets each item take a period of its own from that
/// range.
/// </summary>
internal sealed class Node
{
    /// <summary>About the share of the stake that an item gains for each share by which its period may differ from the others'.</summary>
    private const double Imbalance = 0.1;

    /// <summary>With no order cost to go by, the first rent that is tried is this share of the turnover.</summary>
    private const double LeastStake = 1e-3;

    private readonly Members members;
    private readonly double inherited;

    private Node(Members members, Beat beat, Box[] boxes, Demands first, double[] reach, double inherited)
    {
        (this.members, Beat, Boxes, this.inherited) = (members, beat, boxes, inherited);
        Pricing = new Pricing(prices => members.At(beat, i => boxes[i], prices, first), members.Limits, [first], reach);
    }

    public Beat Beat { get; }

    public Box[] Boxes { get; }

    public Pricing Pricing { get; }

    /// <summary>What no plan in it can beat.</summary>
    public double Bound => Pricing.IsHopeless ? double.NegativeInfinity : Math.Min(inherited, Pricing.Best.Bound);

    /// <summary>Roughly what the width of its beat adds to the bound.</summary>
    public double Looseness =>
        members.Group.HasDeliveries && Beat.CanSplit
            ? Imbalance * Beat.Width * Math.Max(Pricing.Stake, LeastStake * Pricing.Best.Turnover)
            : 0;

    /// <summary>The base period at which to split it, or to try a plan.</summary>
    public double Middle
    {
        get
        {
            double shortest = Pricing.Best.Choices.Min(choice => choice.Top.Plan?.CycleLength) ?? 1;
            return Beat.Middle(members.Group.BasePeriodStep, shortest);
        }
    }

    /// <summary>The whole search, or null if an item has no plan.</summary>
    public static Node? Root(Members members)
    {
        double longest = members.Indices.Min(i => members[i].Cycles.High);
        var periods = new Optimization.Interval(0, longest).OnMultiplesOf(members.Group.BasePeriodStep);
        Beat beat = members.Group.HasDeliveries ? new Beat(periods.Low, periods.High) : Beat.Any;
        Box[] boxes = [.. members.Indices.Select(i => members.Within(i, 1))];
        if (beat.Low > beat.High || beat.High == 0 || members.At(beat, i => boxes[i], new double[members.Limits.Length]) is not { } free)
        {
            return null;
        }

        double stake = Math.Max(free.Ordering, free.Turnover > 0 ? LeastStake * free.Turnover : 1);
        return new Node(
            members,
            beat,
            boxes,
            free,
            [.. members.Limits.Select(limit => Math.Min(stake, Tolerance.Astronomical) / limit)],
            double.PositiveInfinity
        );
    }

    /// <summary>A part of it, which starts from its prices, or null if an item has no plan there.</summary>
    public Node? Part(Beat beat, Box[] boxes) =>
        members.At(beat, i => boxes[i], Pricing.Best.Prices, Pricing.Best) is { } first
            ? new Node(members, beat, boxes, first, Pricing.NextReach, Bound)
            : null;

    /// <summary>Its parts on either side of its middle period.</summary>
    public Node?[] Halves()
    {
        (double middle, double? step) = (Middle, members.Group.BasePeriodStep);
        if (step is not { } size)
        {
            return [Part(Beat with { High = middle }, Boxes), Part(Beat with { Low = middle }, Boxes)];
        }

        double count = Math.Min(Math.Round(middle / size), Math.Round(Beat.High / size) - 1);
        return [Part(Beat with { High = count * size }, Boxes), Part(Beat with { Low = (count + 1) * size }, Boxes)];
    }
}
