namespace Inventory.Perishables.Shelves;

/// <summary>
/// Builds schedules stage by stage on the true model, and keeps those that the values of the fronts rate highest. If it tried every
/// quantity, no schedule can beat both its best and the bounds of all that it dropped, which is a proof where those are low enough.
/// </summary>
internal sealed class BeamSearch(Horizon horizon, FrontValues values, CancellationToken cancellationToken)
{
    /// <summary>Of orders that tie the smallest is taken: all the demand is rated down by this share of the money at stake.</summary>
    private const double TieBreak = 1e-11;

    private readonly double tieCost = TieBreak * horizon.Stake(values.Goal) / (horizon.Unit * horizon.Periods);
    private readonly List<Option> options = [];
    private readonly List<double> description = [];
    private Contest? contest;
    private double dropped;

    /// <summary>The values for the best service, by which a schedule that can no longer meet the fill rate is dropped early.</summary>
    public FrontValues? Service { get; init; }

    /// <summary>The bound for a shelf on which the values of the fronts are none.</summary>
    public DemandPrices? Prices { get; init; }

    /// <summary>The options that the last run rated, with a fixed amount for each course that it followed.</summary>
    public long Work { get; private set; }

    /// <summary>The one schedule that the values lead to, whatever its fill rate.</summary>
    public Draft Follow()
    {
        contest = null;
        return DraftOf(Search(width: 1, out _)[0]);
    }

    /// <summary>Enters the best schedules that a beam of some width finds, and the bound that it proves.</summary>
    public void Run(Contest running, int width)
    {
        contest = running;
        List<Node> ends = Search(width, out bool isComplete);
        if (ends.MaxBy(node => running.Goal.Of(node.Course.Profit, node.Course.Unmet)) is { } best)
        {
            running.Enter(DraftOf(best));
        }

        running.Limit(isComplete ? Math.Max(dropped, running.Score) : double.PositiveInfinity);
    }

    private List<Node> Search(int width, out bool isComplete)
    {
        var start = new Course(horizon);
        start.RunTo(0);
        List<Node> nodes = start.Unmet > contest?.AllowedUnmet ? [] : [new Node(start, null, double.PositiveInfinity)];
        (dropped, isComplete, Work) = (double.NegativeInfinity, true, 0);
        for (int stage = 0; stage < horizon.Stages.Length && nodes.Count > 0; stage++)
        {
            var path = new LotPath(horizon, horizon.Stages[stage].Arrival);
            var choices = new OrderChoices(horizon, horizon.Stages[stage], path, values.After(stage));
            options.Clear();
            foreach (Node node in nodes)
            {
                cancellationToken.ThrowIfCancellationRequested();
                Rate(node, stage, path, choices);
            }

            (nodes, isComplete) = (Take(stage, width), isComplete && choices.AreComplete);
        }

        return nodes;
    }

    private void Rate(Node node, int stage, LotPath path, OrderChoices choices)
    {
        (Course course, Goal goal) = (node.Course, values.Goal);
        (double front, double earned) = course.RunOut();
        double reached = path.UnitsAt(front),
            soFar = goal.Of(course.Profit + earned, course.Unmet) + (contest?.Refund(goal) ?? 0);
        bool isInOrder = horizon.IsInOrder;
        foreach (double quantity in choices.For(course, reached))
        {
            (double cost, double price) = quantity > 0 ? horizon.Stages[stage].Bill(quantity) : default;
            double end = path.FrontAt(reached + quantity),
                gain = path.Earned(reached + quantity, price) - path.Earned(reached, price) - cost,
                value = soFar + (goal.Money * gain) + values.After(stage).At(end),
                bound = isInOrder ? value : node.Bound;
            bool failsFillRate = isInOrder && course.Unmet - Service?.After(stage).At(end) > contest?.AllowedUnmet + horizon.Dust;
            if (!failsFillRate && !Drops(bound))
            {
                options.Add(new Option(node, quantity, end, value - (tieCost * quantity), bound));
            }

            Work++;
        }
    }

    /// <summary>
    /// Carries out the highest options. Of those that lead to the same shelf, only the one that has earned the most goes on.
    /// </summary>
    private List<Node> Take(int stage, int width)
    {
        // Following a course takes about as long as rating this many options.
        const int CourseWork = 10;
        var queue = new PriorityQueue<Option, double>(options.Select(option => (option, -option.Rating)));
        Dictionary<ValueList<double>, Node> nodes = [];
        while (nodes.Count < width && queue.TryDequeue(out Option option, out _))
        {
            cancellationToken.ThrowIfCancellationRequested();
            Course course = option.Node.Course.Copy();
            course.Receive(horizon.Stages[stage], option.Quantity);
            course.RunTo(stage + 1);
            Work += CourseWork + course.Lots.Length;
            ValueList<double> key = KeyOf(course, option.Front);
            if (course.Unmet > contest?.AllowedUnmet || (nodes.TryGetValue(key, out Node? twin) && !IsAhead(course, twin.Course)))
            {
                continue;
            }

            double bound = option.Bound;
            if (Prices is not null && contest is not null)
            {
                bound = Math.Min(bound, Prices.BoundFrom(course, stage + 1) + contest.Refund(values.Goal));
                Work += course.Lots.Length * horizon.Life / CourseWork;
            }

            if (!Drops(bound))
            {
                nodes[key] = new Node(course, new Step(option.Quantity, option.Node.Last), bound);
            }
        }

        foreach ((Option option, _) in queue.UnorderedItems)
        {
            dropped = Math.Max(dropped, option.Bound);
        }

        return [.. nodes.Values];
    }

    /// <summary>
    /// Whether a course beats an earlier one with the same key. Where ratings are exact, the earlier is always the better.
    /// </summary>
    private bool IsAhead(Course course, Course twin) =>
        !horizon.IsInOrder && values.Goal.Of(course.Profit, course.Unmet) > values.Goal.Of(twin.Profit, twin.Unmet);

    private bool Drops(double bound)
    {
        bool isHopeless = bound <= contest?.ToBeat;
        dropped = isHopeless ? Math.Max(dropped, bound) : dropped;
        return isHopeless;
    }

    private ValueList<double> KeyOf(Course course, double front)
    {
        description.Clear();
        description.Add(horizon.Shelf.MinFillRate > 0 && contest?.Goal != Goal.Service ? course.Unmet : 0);
        if (horizon.IsInOrder && horizon.Shelf.MaxStock is null)
        {
            description.Add(horizon.Terms.HasBacklog ? front : Math.Max(front, horizon.Before[course.Period]));
        }
        else
        {
            course.Describe(description);
        }

        return new(description.Select(quantity => Math.Round(quantity / horizon.Dust)));
    }

    private Draft DraftOf(Node end)
    {
        double[] quantities = new double[horizon.Stages.Length];
        int stage = quantities.Length;
        for (Step? step = end.Last; step is not null; step = step.Before)
        {
            quantities[--stage] = step.Quantity;
        }

        return Draft.Of(horizon, quantities);
    }

    private sealed record Step(double Quantity, Step? Before);

    private sealed record Node(Course Course, Step? Last, double Bound);

    private readonly record struct Option(Node Node, double Quantity, double Front, double Rating, double Bound);
}
