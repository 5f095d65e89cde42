namespace Inventory.Perishables.Shelves;

/// <summary>The plans from which a search may start. They differ in rhythm, since the formulas behind them are rough.</summary>
internal sealed class StartingPlans
{
    /// <summary>The reward is sought from 2^−6 to 2^16 times the worth of a unit, and found to within a factor of 1.3.</summary>
    private const double LeastRewardPower = -6;
    private const double GreatestRewardPower = 16;
    private const int RewardHalvings = 6;

    /// <summary>The formulas never promise all of a random demand, so a plan aims no higher than this.</summary>
    private const double HighestAim = 0.9995;

    /// <summary>With this many times the worth of a unit as a reward, every sale that can be made is worth making.</summary>
    private const double AmpleReward = 64;

    private static readonly Leaning[] Leanings = [new(1, 1), new(0.5, 1), new(2, 1), new(1, 0.3), new(1, 2)];

    private readonly LaneTerms terms;
    private readonly Moments moments;
    private readonly double unitWorth;
    private readonly CancellationToken cancellationToken;

    public StartingPlans(LaneTerms terms, CancellationToken cancellationToken)
    {
        (this.terms, moments, unitWorth, this.cancellationToken) = (terms, new Moments(terms), terms.UnitWorth, cancellationToken);
        double aim = Math.Min(terms.Shelf.MinFillRate ?? 0, HighestAim);
        bool Meets(double reward) => aim == 0 || CoverPlan.Best(Pricing(reward), Leanings[0]).FillRate() >= aim;
        if (Meets(0))
        {
            return;
        }

        (double low, double high) = (LeastRewardPower, GreatestRewardPower);
        for (int i = 0; i < RewardHalvings; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = Meets(unitWorth * Math.Pow(2, middle)) ? (low, middle) : (middle, high);
        }

        Reward = unitWorth * Math.Pow(2, high);
    }

    /// <summary>The extra worth of a sale at which the best plan meets the fill rate.</summary>
    public double Reward { get; }

    /// <summary>A plan that orders at every chance and serves all that it can.</summary>
    public CoverPlan Eager() => CoverPlan.AtEveryChance(Pricing(Reward + (AmpleReward * unitWorth)));

    public IReadOnlyList<CoverPlan> Distinct()
    {
        CoverPricing pricing = Pricing(Reward);
        CoverPlan everyChance = CoverPlan.AtEveryChance(pricing);
        IEnumerable<CoverPlan> best = Leanings
            .Take(terms.IsLumpy ? Leanings.Length : 1)
            .Select(leaning => CoverPlan.Best(pricing, leaning));
        List<CoverPlan> plans = [.. best, everyChance, everyChance.BuildingAhead()];
        if (terms.Days.Any(day => day.Tiers.Length > 1))
        {
            plans.Add(CoverPlan.Best(new CoverPricing(terms, moments, Reward) { ReachesForDiscounts = false }, Leanings[0]));
        }

        return [.. plans.Where((plan, i) => !plan.OrdersNothing && !plans.Take(i).Any(plan.IsSameAs))];
    }

    private CoverPricing Pricing(double reward)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return new CoverPricing(terms, moments, reward);
    }
}
