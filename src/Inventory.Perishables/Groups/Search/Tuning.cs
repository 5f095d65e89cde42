using Inventory.Perishables.Numerics;
using Inventory.Perishables.Optimization;

namespace Inventory.Perishables.Groups;

/// <summary>The best plan of one layout: a search for the capacities' prices, with one for the base period inside it.</summary>
internal sealed class Tuning
{
    /// <summary>
    /// A capacity is eased by this share to find its worth, so that the price is that of one more unit, and not of one less.
    /// </summary>
    private const double Eased = 1e-5;

    /// <summary>A plan that falls short of its prices' bound by more than this share of the turnover has met a jump.</summary>
    private const double Shortfall = GroupSearch.Optimal / 10;

    private readonly Members members;
    private readonly Layout layout;
    private readonly Interval periods;
    private Pricing? pricing;
    private double likely;

    /// <summary>A hope that no layout falls below, so that it is tuned exactly. It is finite, since merits are taken from it.</summary>
    private const double NoHope = double.MinValue;

    /// <summary>The merit that is hoped for. The further the layout falls below it, the less exactly it is tuned.</summary>
    private double aim = double.PositiveInfinity;

    public Tuning(Members members, Layout layout) =>
        (this.members, this.layout, periods, likely) = (members, layout, layout.Periods(), layout.Period);

    /// <summary>The plan, or null if it has none that is of use.</summary>
    public Candidate? Best { get; private set; }

    /// <summary>Whether the layout is not smooth after all, so that it may have a better plan.</summary>
    public bool LeftGap { get; private set; }

    /// <summary>Whether its items all had a plan at the period from which it started.</summary>
    public bool HasRun => pricing is not null;

    /// <summary>Where the base period is first looked for, as multiples of the last best.</summary>
    private static ReadOnlySpan<double> Ratios => [0.8, 0.94, 0.99, 1, 1.01, 1.06, 1.25];

    private double Ceiling => pricing is { IsHopeless: false } ? pricing.Best.Bound + (2 * Roughness) : double.NegativeInfinity;

    private double Roughness => Tolerance.Rough * Math.Max(0, aim - pricing!.Best.Bound);

    /// <summary>Tunes it, or tunes it more exactly if that could now matter.</summary>
    /// <param name="start">Prices to start from.</param>
    /// <param name="toBeat">The merit below which a plan is of no use.</param>
    /// <param name="hope">The merit that no plan can beat.</param>
    public void Run(Pricing start, double toBeat, double hope)
    {
        bool isKnownWellEnough = HasRun && (Ceiling <= toBeat || Roughness <= (hope - toBeat) / 10);
        if (!isKnownWellEnough)
        {
            Settle(pricing ?? start, toBeat, hope);
        }
    }

    /// <summary>Tunes it exactly, even if the search had no need to.</summary>
    public void Finish()
    {
        if (Roughness > 0)
        {
            AsFarAsPossible(() => Settle(pricing!, double.NegativeInfinity, NoHope));
        }
    }

    /// <summary>What one more unit of a capacity would gain.</summary>
    public double MarginalValue(int capacity)
    {
        if (!CapacityUse.IsFull(Best!.Used[capacity], members.Limits[capacity]))
        {
            return 0;
        }

        Pricing eased = pricing!.Under([.. members.Limits.Select((limit, c) => c == capacity ? limit * (1 + Eased) : limit)]);
        AsFarAsPossible(() =>
        {
            while (!eased.IsSettled)
            {
                eased.Step();
            }
        });
        return eased.Best.Prices[capacity];
    }

    private static void AsFarAsPossible(Action refine)
    {
        try
        {
            refine();
        }
        catch (NotConvergedException)
        {
            // The plan and its prices are already tuned as far as the search's gap needed, and are not given up for the last digits.
        }
    }

    private void Settle(Pricing start, double toBeat, double hope)
    {
        aim = hope;
        if (DemandsAt(start.Best.Prices) is not { } first)
        {
            return;
        }

        pricing = new Pricing(DemandsAt, members.Limits, [first], start.NextReach);
        while (!pricing.IsSettled && (pricing.IsHeldBack || pricing.Promise > Roughness) && Ceiling > toBeat)
        {
            pricing.Step();
        }

        if (Ceiling > toBeat)
        {
            Best = new[] { new Landing(members, layout, periods).From(pricing), Best }.MaxBy(each => each?.Merit);
            LeftGap = !(pricing.Best.Bound - Best?.Merit <= (Shortfall * pricing.Best.Turnover) + Roughness);
        }
    }

    private Demands? DemandsAt(double[] prices)
    {
        var line = new Line(this, prices);
        if (periods.IsPoint)
        {
            line.Probe(periods.Low, 0);
            return line.Best;
        }

        var ladder = new Ladder(stackalloc double[Ladder.Capacity], periods.Low, periods.High, lowIsOpen: false)
        {
            Terrain = Terrain.SinglePeak,
            Centre = likely,
        };
        foreach (double ratio in Ratios)
        {
            ladder.Add(ratio * likely);
        }

        LineSearch.Maximize(line, ladder, default, aim);
        likely = line.Best?.Period ?? likely;
        return line.Best;
    }

    /// <summary>The bound that some prices give, along the base period.</summary>
    private sealed class Line(Tuning tuning, double[] prices) : ILine
    {
        public Demands? Best { get; private set; }

        public Sample Probe(double x, double bar)
        {
            if (tuning.members.At(tuning.layout.BeatAt(x), i => tuning.layout.BoxAt(i, x), prices) is not { IsOnBeat: true } demands)
            {
                return Sample.Barred;
            }

            Best = demands.Bound <= Best?.Bound ? Best : demands;
            return Sample.Valueless(Slacks.None) with { Value = demands.Bound, Size = demands.Turnover + demands.Rent };
        }
    }
}
