namespace Inventory.Perishables.Shelves;

/// <summary>
/// Takes the values of all states once back through the days of the pattern, on several threads. Each value is worked out in the same way
/// whichever thread takes it, so the result does not depend on their number.
/// </summary>
internal sealed class Sweeper
{
    /// <summary>The states in a job: few enough for their values to stay in a core's own cache.</summary>
    private const int StatesInJob = 8192;

    private readonly Job[][] jobs;
    private readonly DayBackup[] backups;
    private readonly CancellationToken cancellationToken;
    private double[] moved;

    public Sweeper(SpacePlan plan, int maxThreads, CancellationToken cancellationToken)
    {
        (Days, this.cancellationToken) = (DaySpace.AllOf(plan, cancellationToken), cancellationToken);
        (Values, moved) = ([.. Days.Select(day => new double[day.States])], new double[Days[0].States]);
        jobs = [.. Days.Select(JobsOf)];
        int threads = Math.Clamp(Days.Max(day => day.States) / (2 * StatesInJob), 1, maxThreads),
            longestJob = StatesInJob + Days.Max(day => day.Tree.Index.Expiring) + 1;
        backups =
        [
            .. Enumerable.Range(0, threads).Select(_ => new DayBackup(Days, Math.Min(longestJob, Days.Max(day => day.Tree.States)))),
        ];
    }

    public DaySpace[] Days { get; }

    /// <summary>
    /// By day and state. After a sweep, those of the later days follow from those of day 0, which it leaves as they were.
    /// </summary>
    public double[][] Values { get; }

    /// <summary>Sweeps with the orders that some caps allow, which may be lower than those of the states.</summary>
    public Change Sweep(Caps caps, Damping damping)
    {
        Change change = Change.None;
        for (int day = Days.Length - 1; day >= 0; day--)
        {
            change = SweepDay(Days[day], caps, damping);
        }

        return change;
    }

    /// <summary>Takes the last sweep's values for day 0.</summary>
    public void Accept() => (Values[0], moved) = (moved, Values[0]);

    private static Job[] JobsOf(DaySpace day)
    {
        List<(int From, int To)> runs = [];
        StockNode[] nodes = day.Tree.Nodes;
        for (int from = 0, to = 1; to <= day.Tree.Count; to++)
        {
            if (to == day.Tree.Count || nodes[to].Start - nodes[from].Start >= StatesInJob)
            {
                runs.Add((from, to));
                from = to;
            }
        }

        List<Job> jobs = [];
        for (int pipeline = 0; pipeline < day.Pipelines; pipeline++)
        {
            int onOrder = day.UnitsIn(pipeline);
            if (onOrder <= day.Plan.Caps.Position)
            {
                jobs.AddRange(runs.Select(run => new Job(pipeline, onOrder, run.From, run.To)));
            }
        }

        return [.. jobs];
    }

    private Change SweepDay(DaySpace day, Caps caps, Damping damping)
    {
        (Job[] all, int taken) = (jobs[day.Day], 0);
        Change Work(DayBackup backup)
        {
            Change change = Change.None;
            backup.Begin(day, caps, Values[day.Tomorrow]);
            for (int next; (next = Interlocked.Increment(ref taken) - 1) < all.Length && !cancellationToken.IsCancellationRequested;)
            {
                ReadOnlySpan<double> found = backup.Run(all[next]);
                int first = (all[next].Pipeline * day.Tree.States) + day.Tree.Nodes[all[next].From].Start;
                if (day.Day == 0)
                {
                    change = change.With(damping.Apply(Values[0].AsSpan(first, found.Length), found, moved.AsSpan(first)));
                }
                else
                {
                    found.CopyTo(Values[day.Day].AsSpan(first));
                }
            }

            return change;
        }

        var changes = new Change[Math.Min(backups.Length, all.Length)];
        if (changes.Length == 1)
        {
            changes[0] = Work(backups[0]);
        }
        else
        {
            Parallel.For(0, changes.Length, thread => changes[thread] = Work(backups[thread]));
        }

        cancellationToken.ThrowIfCancellationRequested();
        return changes.Aggregate((one, other) => one.With(other));
    }
}

/// <summary>A run of nodes under one pipeline.</summary>
/// <param name="Pipeline">The pipeline.</param>
/// <param name="OnOrder">The units in it.</param>
/// <param name="From">The first node.</param>
/// <param name="To">The node after the last.</param>
internal readonly record struct Job(int Pipeline, int OnOrder, int From, int To);
