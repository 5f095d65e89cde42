namespace Inventory.Perishables.Groups;

/// <summary>
/// Branch and bound, best first. The node with the highest bound is tightened by whatever keeps it loosest: its prices, the width of its
/// beat, or an item that jumps.
/// </summary>
internal sealed class GroupSearch(Members members)
{
    /// <summary>A plan within this share of the summed ledgers of its bound is optimal.</summary>
    public const double Optimal = 1e-6;

    /// <summary>The search goes on to this share, to stay clear of that edge.</summary>
    private const double Closed = Optimal / 2;

    /// <summary>A plan within this share of its bound is good enough, once the search has been patient.</summary>
    private const double GoodEnough = 1e-4;

    /// <summary>In solves of an item: the patience with no plan, with one that is good enough, and with any other.</summary>
    private const long FirstPatience = 20_000;
    private const long UsualPatience = 100_000;
    private const long LastPatience = 1_000_000;
    private const long LastPatiencePerItem = 1000;

    /// <summary>With this many items a trial is cheap. With more, it waits for at most this many solves of each.</summary>
    private const int SmallGroup = 100;
    private const long LongWaitPerItem = 150;

    /// <summary>
    /// Deliveries that cost less than this share of the turnover may be on their way to none, which shows at this multiple of the longest
    /// cycle.
    /// </summary>
    private const double SlightShare = 100 * GoodEnough;
    private const double FarOut = 1000;

    /// <summary>Better prices are not worth a step if they promise less than this share of the gap that is allowed.</summary>
    private const double Negligible = 0.25;

    /// <summary>Halving the periods tightens all items at once, so a split at one item must promise this many times more.</summary>
    private const double JumpFirst = 10;

    private readonly PriorityQueue<Node, double> open = new();

    /// <summary>The highest bound of the nodes that nothing can tighten, and of the one in hand.</summary>
    private double setAside = double.NegativeInfinity;
    private double inHand = double.PositiveInfinity;

    public Trials Trials { get; } = new(members);

    /// <summary>How many times items may be solved to prove a plan that is already good enough.</summary>
    public long Patience { get; init; } = UsualPatience;

    /// <summary>Whether the first plan ends the search.</summary>
    public bool TakesAnyPlan { get; init; }

    /// <summary>What no plan can beat. It is minus infinity if there is none.</summary>
    public double Bound => Math.Max(Math.Max(setAside, inHand), BoundOfOpen);

    public bool IsOptimal => Bound - Trials.Merit <= Optimal * Trials.Winner?.Best!.Turnover;

    /// <summary>Whether nothing can clearly beat the best that was found, even if that is only approached.</summary>
    public bool IsSettled => Trials.IsUnbounded || Bound - Trials.Merit <= Optimal * Trials.Turnover;

    /// <summary>Whether the best is only approached, as the deliveries grow ever rarer.</summary>
    public bool PeriodRunsAway { get; private set; }

    /// <summary>Why the search was cut short, if it was.</summary>
    public string? Failure { get; private set; }

    private double BoundOfOpen => Math.Max(Trials.Merit, open.TryPeek(out Node? top, out _) ? top.Bound : double.NegativeInfinity);

    public GroupSearch Run()
    {
        try
        {
            Node? root = Node.Root(members);
            Keep(root);
            inHand = double.NegativeInfinity;
            while (!IsDone() && open.TryDequeue(out Node? node, out _))
            {
                inHand = node.Bound;
                members.Effort.Budget.Spend();
                Keep(Tighten(node));
                inHand = double.NegativeInfinity;
            }

            PeriodRunsAway = root is not null && !TakesAnyPlan && IsBetterFarOut(root);
        }
        catch (NotConvergedException failure)
        {
            Failure = failure.Message;
        }

        return this;
    }

    /// <summary>The gap between a plan and a bound that is small enough to stop at.</summary>
    private double Allowed(double bound, double turnover) =>
        Math.Max(Closed * turnover, members.Effort.Solves > Patience ? GoodEnough * Math.Abs(bound) : 0);

    private bool Meets(double bound) => Trials.Winner?.Best is { } best && bound - best.Merit <= Allowed(bound, Trials.Turnover);

    private bool IsDone()
    {
        bool hasPlan = Trials.Winner is not null;
        long patience = Math.Max(hasPlan ? LastPatience : FirstPatience, LastPatiencePerItem * members.Count);
        return Meets(BoundOfOpen) || (hasPlan && TakesAnyPlan) || members.Effort.Solves > patience || Trials.IsUnbounded;
    }

    /// <summary>
    /// A plan can meet its bound just by making the deliveries too rare to count. Then a far longer period does better still.
    /// </summary>
    private bool IsBetterFarOut(Node root)
    {
        if (Trials.Winner?.Best is not { } best || members.Group.OrderCost == 0 || double.IsFinite(root.Beat.High))
        {
            return false;
        }

        bool areDeliveriesSlight = members.Group.OrderCost / best.Period < SlightShare * Trials.Turnover;
        if (!areDeliveriesSlight || best.RunsAway)
        {
            return false;
        }

        double longest = best.Picks.Max(pick => pick.Plan!.CycleLength);
        var trials = new Trials(members);
        trials.Try(root, FarOut * Math.Round(longest / best.Period) * best.Period);

        // A trial falls back on a period that suits a rigid item, and that says nothing of far ones.
        return trials.Merit > best.Merit && trials.Winner!.Best!.Period > Math.Sqrt(FarOut) * longest;
    }

    private void Keep(params Node?[] nodes)
    {
        foreach (Node node in nodes.OfType<Node>().Where(node => node.Bound > Trials.Merit))
        {
            open.Enqueue(node, -node.Bound);
        }
    }

    /// <summary>
    /// A search that goes best first needs a plan only to know when to stop. So trials get a third of the effort, and in a large group they
    /// wait for a node that is narrow enough to end it.
    /// </summary>
    private bool IsWorthATrial(Node node)
    {
        long solves = members.Effort.Solves;
        bool isRipe =
            members.Count <= SmallGroup
            || node.Looseness <= GoodEnough * Math.Abs(node.Bound) / 2
            || solves > LongWaitPerItem * members.Count;
        return isRipe && 3 * Trials.Solves <= solves;
    }

    /// <summary>What takes a node's place.</summary>
    private Node?[] Tighten(Node node)
    {
        (Pricing pricing, Jump? jump) = (node.Pricing, Jump.In(node, members));
        double jumping = Math.Min(jump?.Rent ?? 0, node.Bound - Trials.Merit);
        double negligible = pricing.IsHeldBack ? 0 : Negligible * Allowed(node.Bound, pricing.Best.Turnover);
        if (!pricing.IsSettled && pricing.Promise >= Math.Max(Math.Max(node.Looseness, jumping / 2), negligible))
        {
            pricing.Step();
            return [node];
        }

        bool isLeaf = node.Looseness == 0 && jump is null;
        if (isLeaf || IsWorthATrial(node))
        {
            Trials.Try(node, node.Middle);
        }

        if (Meets(node.Bound))
        {
            return [node];
        }

        if (!isLeaf)
        {
            return jump is not null && (node.Looseness == 0 || jumping > JumpFirst * node.Looseness) ? jump.Split(node) : node.Halves();
        }

        if (!pricing.IsSettled)
        {
            pricing.Step();
            return [node];
        }

        if (!pricing.Blend.IsOnBeat)
        {
            return [node.Part(node.Beat, node.Boxes)];
        }

        setAside = Math.Max(setAside, node.Bound);
        return [];
    }
}
