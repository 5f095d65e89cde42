using Inventory.Perishables.Optimization;

namespace Inventory.Perishables.Groups;

/// <summary>Turns nodes into plans, and keeps the best.</summary>
internal sealed class Trials(Members members)
{
    /// <summary>Enough steps of the prices for a blend that about fits, from which to round.</summary>
    private const int RoughSteps = 6;

    /// <summary>
    /// A turnover that has shrunk to this share may be on its way to 0, as that of items that are ordered ever more rarely is.
    /// </summary>
    private const double Vanished = 1e-3;

    /// <summary>An item that can keep to a period at all is nearly always on it within this many cuts.</summary>
    private const int FewCuts = 6;

    /// <summary>The tuning of each layout that has been tried.</summary>
    private readonly Dictionary<object, Tuning> tuned = [];

    /// <summary>The items whose packs or fixed cycles have refused a base period.</summary>
    private readonly List<int> rigid = [];

    private double? firstTurnover;

    public Tuning? Winner { get; private set; }

    public double Merit => Winner?.Best!.Merit ?? double.NegativeInfinity;

    /// <summary>What gaps are measured against: the best plan's turnover, unless that has all but vanished since the first plan.</summary>
    public double Turnover => Math.Max(Winner?.Best!.Turnover ?? 0, Vanished * firstTurnover ?? 0);

    /// <summary>Whether the objective has been shown to have no bound at all.</summary>
    public bool IsUnbounded => Winner?.Best!.Picks.Any(pick => pick.IsUnbounded) ?? false;

    public IReadOnlyList<int> Rigid => rigid;

    /// <summary>The solves that have gone into trials.</summary>
    public long Solves { get; private set; }

    /// <summary>Tries for a plan in a node, starting from one of its base periods.</summary>
    public void Try(Node node, double period)
    {
        long before = members.Effort.Solves;
        try
        {
            if (
                (members.Group.HasDeliveries && !node.Beat.IsPoint ? AtOnePeriod(node, period) : node) is
                { Pricing.Blend.IsOnBeat: true } point
            )
            {
                Tune(point, node);
            }
        }
        catch (NotConvergedException) when (!members.Effort.Budget.IsSpent)
        {
            // Only this trial is lost. The bound does not rest on it.
        }

        Solves += members.Effort.Solves - before;
    }

    /// <summary>The node at a period, or else at the one that suits an item which cannot keep to that.</summary>
    private Node? AtOnePeriod(Node node, double period)
    {
        bool isFree = members.Group.BasePeriodStep is null;
        if (isFree && Refusing(node, period) is { } pacer)
        {
            if (node.Pricing.Best[pacer].Plan is not { CycleLength: var cycle } || !node.Beat.Has(cycle))
            {
                return null;
            }

            (period, isFree) = (cycle / node.Beat.MultipleOf(cycle, period), false);
            if (Refusing(node, period) is not null)
            {
                return null;
            }
        }

        // A period that cannot move leaves only the multiples to make the items fit, so their prices then matter more.
        Node? point = node.Part(Beat.At(period), node.Boxes);
        bool IsWorthAStep(Pricing pricing) => !pricing.IsSettled && (isFree ? pricing.Promise >= node.Looseness / 2 : point.Bound > Merit);
        for (int step = 0; step < RoughSteps && point is not null && IsWorthAStep(point.Pricing); step++)
        {
            point.Pricing.Step();
        }

        return point;
    }

    /// <summary>An item that has no plan at a base period, if any of those that could be rigid has none.</summary>
    private int? Refusing(Node node, double period)
    {
        Demands relaxed = node.Pricing.Best;
        bool Refuses(int i)
        {
            (Box box, Load rent) = (node.Boxes[i], members.RentOf(i, relaxed.Prices));
            if (Choice.Of(members[i], Beat.At(period), box, rent, relaxed.Choices[i], FewCuts) is not { IsOnBeat: true } choice)
            {
                return true;
            }

            // A cycle may be on the beat by the leeway, and its packs still miss it.
            return choice.Top.Plan is { CycleLength: var cycle }
                && members[i].Solve(box with { Cycle = Interval.At(period * Math.Round(cycle / period)) }, rent) is null;
        }

        int? item = rigid.Concat(members.Indices.Where(i => members[i].MayBeRigid)).Where(Refuses).Cast<int?>().FirstOrDefault();
        if (item is { } found && !rigid.Contains(found))
        {
            rigid.Add(found);
        }

        return item;
    }

    /// <summary>Tunes the layout that a node rounds to at one period, and if that meets a jump, the same layout within the node.</summary>
    private void Tune(Node point, Node node)
    {
        (Pick[] picks, double period) = (point.Pricing.Blend.Round(members), members.Group.HasDeliveries ? point.Beat.Low : 1);
        foreach (Node? within in (Node?[])[null, node])
        {
            var layout = new Layout(members, period, picks, within);
            object key = layout.Key;
            if (tuned.GetValueOrDefault(key) is not { HasRun: true } tuning)
            {
                tuned[key] = tuning = new Tuning(members, layout);
            }

            tuning.Run(point.Pricing, Merit, node.Bound);
            firstTurnover ??= tuning.Best?.Turnover;
            Winner = tuning.Best?.Merit > Merit ? tuning : Winner;
            if (!tuning.LeftGap)
            {
                return;
            }
        }
    }
}
