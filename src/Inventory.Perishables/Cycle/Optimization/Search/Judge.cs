using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>
/// Decides whether the best value of a region is attained, only approached, or out of reach. It is attained by the best point, unless an
/// open end beats that, or the point is itself of no ordinary size and nothing holds it there. What is approached is a runaway, unless a
/// limit or a cost must end it further out than can be computed.
/// </summary>
internal readonly struct Judge(Region region)
{
    /// <summary>A cycle within this factor of the model's own scale is of ordinary size.</summary>
    private const double Ordinary = 1e4;

    /// <summary>A cycle has all but vanished at this share of the scale.</summary>
    private const double Vanishing = 1e-6;

    /// <summary>A cycle that is longer by this factor is lengthening, and not just searched a little differently.</summary>
    private const double Lengthening = 1.02;

    /// <summary>
    /// Discounted by the first exponent, what follows is lost in the search's tolerance. By the second it still shows clearly.
    /// </summary>
    private const double OutOfSight = 25;
    private const double InSight = 10;

    private ICycleTerms Terms => region.Model.Terms;

    /// <summary>The outcome for the best sample of a price search.</summary>
    public Outcome Decide(Sample best)
    {
        if (!best.IsFeasible)
        {
            return new Outcome(best);
        }

        if (best.Limit > best.Value + (Tolerance.Tie * best.Size))
        {
            return Approached(best, best.Limit, MustEnd((Runaway)best.Cause) ? Outcome.BeyondReach : best.Cause);
        }

        if (best.Size >= Tolerance.Astronomical)
        {
            return Approached(best, best.Value, best.Limit > 0 ? best.Cause : Outcome.BeyondReach);
        }

        PricedModel priced = region.Model.At(best.X);
        if (DelayedForEver(priced, best) is { } delayed)
        {
            return Approached(best, best.Value, (short)delayed);
        }

        Plan plan = IsShortageNeedless(priced, best)
            ? PlanOf(priced, best.Inner + best.Innermost, 0)
            : PlanOf(priced, best.Inner, best.Innermost);
        bool tiesWithLimit = new Outcome(best).RunsAway,
            mayVanish = MayVanish(),
            mayRunOn = NeverStops(plan) && MayDouble(plan);
        bool hasNoRoom = best.Slacks[Region.Capacity] > -Tolerance.Tie;
        double size = tiesWithLimit || mayVanish || mayRunOn || hasNoRoom ? plan.CycleLength / Scales.Stockout(priced, region) : 1;

        // A line that demand outruns from the start seems to keep up only for a moment so short that the leeway covers it.
        if (hasNoRoom && size < Vanishing && region.Model.IsMade)
        {
            return Outcome.Nothing;
        }

        // Two runaways lie along a ridge and not at the end of one line: both phases shrinking, and a line that only just keeps up.
        if ((mayVanish && size < Vanishing) || (mayRunOn && size > Ordinary))
        {
            return Approached(best, best.Value, (short)(size < 1 ? Runaway.ShorterCycle : Runaway.LongerStock));
        }

        if (tiesWithLimit && size is < 1 / Ordinary or > Ordinary)
        {
            return Approached(best, best.Limit, best.Cause);
        }

        return new Outcome(best with { Limit = tiesWithLimit ? double.NegativeInfinity : best.Limit }, plan) { Region = region };
    }

    /// <summary>
    /// The sample of a price at which no cycle can be computed. It can be passed over only below cost, or if the stock has a cap.
    /// </summary>
    public Sample RuleOut(PricedModel priced)
    {
        bool isBelowCost = priced.Price < region.Charges.PerUnit && !region.Price.IsPoint,
            overflows = !region.Model.IsMade && double.IsInfinity(priced.Stock.GaveUpAt),
            isCapped = region.MostLot < Tolerance.Astronomical;
        return isBelowCost || (overflows && isCapped)
            ? Sample.Barred
            : throw new NotConvergedException(
                $"At the price {Words.Number(priced.Price)}, no cycle that the limits allow can be computed to 1e-9. "
                    + "Check that all rates use the same unit of time, and declare the breakpoints of your own parts."
            );
    }

    /// <summary>
    /// What a loss tends to as the last customers go. It gets there slowly in the price, as a root or a logarithm, but as 1/T in the
    /// lengthening cycle, so the best cycles at two high prices are enough to extrapolate from.
    /// </summary>
    public double LossAsSalesEnd(in Sample near, in Sample far)
    {
        (double nearLength, double farLength) = (near.X + near.Inner, far.X + far.Inner);
        bool areAttained = near.Height() > near.Limit && far.Height() > far.Limit,
            shrinks = far.Value > near.Value && farLength > Lengthening * nearLength && double.IsInfinity(region.LongestCycle);
        (double nearPace, double farPace, double rate) = (
            1 / region.Model.Duration(nearLength),
            1 / region.Model.Duration(farLength),
            region.Model.DiscountRate
        );
        return areAttained && shrinks && nearPace > farPace
            ? Math.Min(
                -region.Charges.PerTime - (rate * region.Charges.PerOrder),
                far.Value + ((far.Value - near.Value) * (farPace - rate) / (nearPace - farPace))
            )
            : double.NegativeInfinity;
    }

    /// <summary>
    /// A discount hides whatever lies far enough ahead, so a rise without end looks level there. It is one if the phase that reaches that
    /// far does better than a shorter one, and nothing stops it from going on.
    /// </summary>
    private Runaway? DelayedForEver(PricedModel priced, in Sample best)
    {
        (double rate, double stockoutTime, double shortage) = (region.Model.DiscountRate, best.Inner, best.Innermost);
        if (rate * (stockoutTime + shortage) < OutOfSight || rate * region.Cycle.Low > InSight || double.IsFinite(region.Cycle.High))
        {
            return null;
        }

        bool isStock = rate * stockoutTime > InSight;
        if (isStock ? double.IsFinite(region.Stockout.High) || rate * region.Stockout.Low > InSight : region.MinFill > 0)
        {
            return null;
        }

        (double soon, double late) = (InSight / rate, Ordinary * (stockoutTime + shortage));
        (Sample near, Sample far) = isStock
            ? (RateOf(priced, soon, 0), RateOf(priced, late, 0))
            : (RateOf(priced, stockoutTime, soon - stockoutTime), RateOf(priced, stockoutTime, late));
        bool isUncapped = double.IsInfinity(region.Quantity.High) && (!isStock || double.IsInfinity(region.Peak.High)),
            goesOn = far.IsReachable ? far.Height() >= best.Value - (Tolerance.Noise * best.Size) : isUncapped;
        if (!goesOn || !(near.Value < best.Value - (Tolerance.Tie * best.Size)))
        {
            return null;
        }

        return isStock ? Runaway.LongerStock : Runaway.LongerShortage;
    }

    private Sample RateOf(PricedModel priced, double stockoutTime, double shortage)
    {
        StockTotals stock = priced.Stock.Totals(stockoutTime);
        Sample sample = region.Rate(priced, stock, priced.ShortageTotals(stockoutTime, shortage), stockoutTime + shortage);
        return sample with { Slacks = sample.Slacks | region.SlacksOf(priced, stock) };
    }

    private Outcome Approached(in Sample best, double limit, short cause) =>
        new(best with { Limit = limit, Cause = cause }) { Region = region };

    /// <summary>The plan, with a cycle or an order that misses a limit only by rounding put on it.</summary>
    private Plan PlanOf(PricedModel priced, double stockoutTime, double shortage)
    {
        double cycleLength = region.Cycle.Snap(region.Cycle.Clamp(stockoutTime + shortage), 2 * Tolerance.Rounding);
        var policy = Policy.At(priced, cycleLength, shortage > 0 ? Math.Min(stockoutTime, cycleLength) : null);
        Plan plan;
        try
        {
            plan = Evaluator.PlanOf(priced, policy);
        }
        catch (ArgumentOutOfRangeException refusal) when (refusal.ParamName == nameof(InventoryModel.ProductionRate))
        {
            throw new NotConvergedException($"Whether production keeps up with {policy} cannot be computed to 1e-9. Shorten the cycle.");
        }

        // The range of the order may already have used the leeway to reach whole packs, so the plan must not use it again.
        double quantity = region.Quantity.Snap(
            plan.OrderQuantity,
            region.Quantity.Clamp(plan.OrderQuantity) == plan.OrderQuantity ? Tolerance.Climb : PricedModel.Leeway
        );
        return quantity == plan.OrderQuantity ? plan : plan.WithOrderQuantity(quantity);
    }

    /// <summary>
    /// Whether a line has no idle time to speak of. A free price finds that ridge only roughly, and a fixed one is on it or not.
    /// </summary>
    private bool NeverStops(Plan plan) =>
        plan.OrderQuantity > Terms.ProductionRate * plan.CycleLength * (1 - (region.Price.IsPoint ? Tolerance.Climb : Vanishing));

    /// <summary>Whether nothing keeps a cycle from having no length. A leftover can fill a least order, and pay its cost.</summary>
    private bool MayVanish()
    {
        (double least, double leftover) = (region.LeastLot, region.Model.Leftover);
        bool needsNoSales = leftover > 0 ? leftover >= least * (1 - Region.ClearExcess) : region.Charges.PerOrder + least == 0;
        return needsNoSales && region.Cycle.Low + region.Stockout.Low == 0;
    }

    private bool MayDouble(Plan plan) =>
        region.Cycle.High > 2 * plan.CycleLength
        && region.Quantity.High > 2 * plan.OrderQuantity
        && (region.Stockout.High > 2 * plan.StockoutTime || (region.MayRunOut && region.MinFill == 0));

    /// <summary>A line that runs flat out keeps nobody waiting, so a shortage there may only tie with none.</summary>
    private bool IsShortageNeedless(PricedModel priced, in Sample best)
    {
        double cycleLength = best.Inner + best.Innermost;
        bool isAllowed = region.Model.IsMade && best.Innermost > 0 && cycleLength <= region.Stockout.High;
        return isAllowed && RateOf(priced, cycleLength, 0).Height() >= best.Value - (Tolerance.Climb * best.Size);
    }

    private bool MustEnd(Runaway runaway)
    {
        bool isCapped = double.IsFinite(region.Quantity.High) || (double.IsFinite(region.Peak.High) && !region.Model.IsMade),
            isSteady = region.Price.IsPoint && region.Model.IsDemandSteady;
        return runaway switch
        {
            Runaway.ShorterCycle => region.Charges.PerOrder > 0 && region.Model.Leftover == 0,
            Runaway.LongerStock => isCapped && isSteady && region.Model.At(region.Price.Low).Rates.EmptyShelfDemand > 0,
            _ => false,
        };
    }
}
