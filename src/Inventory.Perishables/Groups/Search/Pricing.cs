using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Groups;

/// <summary>
/// The search for the capacities' prices that give the tightest bound, by cutting planes within a box that grows while it holds the prices
/// back. The planes also give a blend of the demands seen so far that just fits the limits.
/// </summary>
internal sealed class Pricing
{
    private const double Growth = 4;

    /// <summary>The share of the stake by which a capacity's rent may always move.</summary>
    private const double LeastReach = 1e-4;

    /// <summary>At rents this many times the turnover, the items take as little as they can.</summary>
    public const double Ruinous = 1e10;

    /// <summary>Each step gains a digit for about three steps a capacity, once the box has grown as far as ruinous rents.</summary>
    private const int MostSteps = 60;
    private const int MostStepsPerCapacity = 40;

    private readonly Func<double[], Demands?> demandsAt;
    private readonly double[] limits;
    private readonly List<Demands> seen;

    /// <summary>For each capacity, how far its price may move in one step.</summary>
    private readonly double[] reach;

    private double[] next = [];
    private int steps;

    /// <param name="demandsAt">What the items choose at some prices.</param>
    /// <param name="limits">The limit of each capacity.</param>
    /// <param name="known">What they have chosen so far.</param>
    /// <param name="reach">For each capacity, how far its price is likely to be from the best.</param>
    public Pricing(Func<double[], Demands?> demandsAt, double[] limits, IEnumerable<Demands> known, double[] reach)
    {
        (this.demandsAt, this.limits, seen, this.reach) = (demandsAt, limits, [.. known], [.. reach]);
        Best = seen[0];
        Update();
    }

    /// <summary>The demands with the tightest bound.</summary>
    public Demands Best { get; private set; }

    public IReadOnlyList<Demands> Seen => seen;

    /// <summary>The best blend of those. Unless the prices are held back, it fits the limits.</summary>
    public Blend Blend { get; private set; } = new([]);

    /// <summary>The most that other prices within the box could take off the bound.</summary>
    public double Promise { get; private set; }

    /// <summary>Whether the best prices may lie outside the box.</summary>
    public bool IsHeldBack => Enumerable.Range(0, limits.Length).Any(IsPushed);

    /// <summary>Whether the items have been shown not to fit, whatever they choose.</summary>
    public bool IsHopeless => Best.Rent > Ruinous * Best.Turnover && Overrun(Best) > Tolerance.Leeway * Best.Rent;

    /// <summary>Whether there are steps left to take.</summary>
    private bool CanStep => steps < MostSteps + (MostStepsPerCapacity * limits.Length) && !IsHopeless;

    /// <summary>What the choice of cycles and prices is worth.</summary>
    public double Stake => Best.Ordering + Best.Rent;

    /// <summary>How far the prices of a problem much like this one are likely to be from these: about as far as these have come.</summary>
    public double[] NextReach =>
        steps == 0
            ? reach
            :
            [
                .. reach.Select(
                    (far, c) => Math.Max(far / Growth, Math.Abs(Best.Prices[c] - seen[0].Prices[c])) + (LeastReach * Stake / limits[c])
                ),
            ];

    /// <summary>The same search with other limits.</summary>
    public Pricing Under(double[] other) => new(demandsAt, other, seen, reach);

    /// <summary>Whether there is no more to gain than the error of the items' own solves.</summary>
    public bool IsSettled => !CanStep || (!IsHeldBack && Promise <= Noise);

    private double Noise => Tolerance.Climb * (Best.Turnover + Best.Rent);

    public void Step()
    {
        // The planes' lowest point only halves the error. Where the demands are smooth, the blend of their prices is a secant step.
        bool triesSecant = steps++ % 2 == 0 && Blend.Parts.Length > 1 && !IsHeldBack;
        double[] prices = triesSecant ? [.. next.Select((price, c) => price > 0 ? Blend.Mean(demands => demands.Prices[c]) : 0)] : next;
        int[] pushed = [.. Enumerable.Range(0, limits.Length).Where(IsPushed)];
        if (demandsAt(prices) is not { } demands)
        {
            steps = int.MaxValue;
            return;
        }

        bool keptPromise = ValueOf(Best) - ValueOf(demands) >= (Promise / Growth) - Noise;
        foreach (int c in keptPromise ? pushed : [])
        {
            reach[c] *= Growth;
        }

        seen.Add(demands);
        Update();
    }

    /// <summary>The share by which demands exceed a limit. One within the leeway is none.</summary>
    private double Excess(Demands demands, int c)
    {
        double excess = (demands.Used[c] / limits[c]) - 1;
        return excess is > 0 and <= Tolerance.Leeway ? 0 : excess;
    }

    /// <summary>The rent on what demands take beyond the limits, at their own prices or at others.</summary>
    private double Overrun(Demands demands, double[]? prices = null) =>
        (prices ?? demands.Prices).Select((price, c) => price * limits[c] * Excess(demands, c)).Sum();

    /// <summary>The bound that demands give, with no room for error.</summary>
    private double ValueOf(Demands demands) => demands.Merit - Overrun(demands);

    private bool IsPushed(int c)
    {
        double excess = Blend.Mean(demands => Excess(demands, c));
        return excess > Tolerance.Noise || (excess < -Tolerance.Leeway && next[c] > 0);
    }

    private void Update()
    {
        // Of values that only noise tells apart the latest is taken, so that a box which is held back moves on.
        Best = seen.MinBy(ValueOf)!;
        Best = ValueOf(seen[^1]) <= ValueOf(Best) + (Noise / Growth) ? seen[^1] : Best;
        (double[] centre, double level) = (Best.Prices, ValueOf(Best));

        // The unknowns are the changes in the rent of each whole capacity, so that all have one scale.
        var lowest = new LowestPoint(
            [
                .. seen.Select(demands =>
                    (demands.Merit - Overrun(demands, centre) - level, limits.Select((_, c) => Excess(demands, c)).ToArray())
                ),
            ],
            [.. limits.Select((limit, c) => -limit * Math.Min(centre[c], reach[c]))],
            [.. limits.Select((limit, c) => limit * reach[c])]
        );
        next = [.. lowest.Point.Select((change, c) => change <= -limits[c] * centre[c] ? 0 : centre[c] + (change / limits[c]))];
        (Blend, Promise) = (new Blend(seen.Zip(lowest.Weights)), Math.Max(0, -lowest.Height));
    }
}
