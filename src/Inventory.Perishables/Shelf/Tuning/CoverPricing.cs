namespace Inventory.Perishables.Shelves;

/// <summary>
/// Prices the covers of a day as newsvendors under normal demand. Under known demand and with no packs the prices are exact. Otherwise
/// they need only be near, since a search by simulation starts from them.
/// </summary>
/// <param name="terms">The shelf.</param>
/// <param name="moments">Its demand.</param>
/// <param name="reward">An extra worth of each sale off the shelf, which stands in for a fill rate.</param>
internal sealed class CoverPricing(LaneTerms terms, Moments moments, double reward)
{
    /// <summary>No order is planned to last more than a year, unless the next order day is further off.</summary>
    public const int LongestCover = 365;

    /// <summary>
    /// Longer covers are not priced once one costs, beyond its goods, this many times all that ordering less often could save. That is at
    /// about twice the best cover.
    /// </summary>
    private const double Hopeless = 5;

    /// <summary>Where the freshest is taken first, a leftover goes unsold through each further cover with about this chance.</summary>
    private const double PassedOver = 0.6;

    /// <summary>A day on which less than this share of a lot survives is not served from it.</summary>
    private const double LeastSurvival = 1e-6;

    /// <summary>Lost sales wipe out a shortage in the lead time, so only about half of its variance reaches the delivery.</summary>
    private const double LostLeadShare = 0.5;

    private readonly Shelf shelf = terms.Shelf;
    private readonly OrderLimits limits = new(terms.Shelf);
    private readonly int life = terms.Shelf.ShelfLife ?? int.MaxValue;
    private readonly double dearestOrder = terms.Days.Max(day => day.OrderCost);
    private readonly double dearestUnit = terms.Days.Max(day => day.Tiers.Max(tier => tier.Price));

    /// <summary>What a unit of demand costs if it is never served, or is served a period late.</summary>
    public double ShortageCost => shelf.Underage(price: 0) + reward;

    /// <summary>
    /// Whether an order may be raised to a discount. The surplus is credited as if it cost the next order nothing, though it may cost that
    /// order its own discount, so plans are made both ways.
    /// </summary>
    public bool ReachesForDiscounts { get; init; } = true;

    public LaneTerms Terms => terms;

    public Moments Moments => moments;

    /// <summary>For each day of the pattern, its covers from the shortest. A day on which no order may be placed has none.</summary>
    public List<Cover>[] Covers => field ??= [.. terms.Days.Select((day, i) => day.IsOrderDay ? CoversOf(i) : [])];

    private List<Cover> CoversOf(int day)
    {
        List<Cover> covers = [];
        var lot = new PlannedLot { Survival = 1 };
        double price = terms.Days[day].Tiers.Min(tier => tier.Price),
            largestLump = Math.Max(limits.Smallest, terms.Days[day].Tiers[^1].From);
        for (int periods = 1; periods <= LongestCover || covers.Count == 0; periods++)
        {
            while (lot.Served < Math.Min(periods, life) && IsWorthServing(lot, price, periods - lot.Served))
            {
                lot = ServeOneMore(lot, day + terms.LeadTime, price);
            }

            if (!terms[day + periods].IsOrderDay)
            {
                continue;
            }

            Cover cover = Price(day, periods, covers.Count == 0 ? periods : covers[0].Periods, lot, price);
            covers.Add(cover);
            double saving = dearestOrder + cover.Risk + ((dearestUnit - price) * cover.Demand);
            bool isSpent = !terms.HasBacklog && (lot.Served < periods || periods >= life),
                isHopeless =
                    cover.Cost - (price * cover.Demand) + (LaneTerms.Rounding * cover.Cost) >= Hopeless * saving
                    && cover.Demand > largestLump;
            if (!terms.IsLumpy || isSpent || isHopeless || lot.Need > limits.LargestEver + terms.MeanDemand)
            {
                break;
            }
        }

        return covers;
    }

    private bool IsWorthServing(in PlannedLot lot, double price, int wait)
    {
        double otherwise = terms.HasBacklog ? price + (shelf.BacklogCost!.Value * wait) + reward : ShortageCost;
        return lot.Survival > LeastSurvival && price + lot.Carrying <= otherwise * lot.Survival;
    }

    private PlannedLot ServeOneMore(PlannedLot lot, int arrival, double price)
    {
        double need = terms[arrival + lot.Served].Demand.Mean / lot.Survival;
        LaneNight night = terms.Nights[Math.Min(lot.Served, terms.Nights.Length - 1)];
        double keeps = lot.Served + 1 < life ? night.Keeps : 1,
            nightCost = (keeps * (night.Holding + (terms.HoldingShare * price))) + ((1 - keeps) * shelf.WasteCost);
        return new PlannedLot(
            lot.Served + 1,
            lot.Need + need,
            lot.CarryingCost + (need * lot.Carrying),
            lot.Survival * keeps,
            lot.Carrying + (lot.Survival * nightCost)
        );
    }

    private Cover Price(int day, int periods, int gap, in PlannedLot lot, double price)
    {
        int arrival = day + terms.LeadTime;
        double demand = moments.Mean(arrival, periods),
            served = moments.Mean(arrival, lot.Served),
            unservedCost = (demand - served) * (terms.HasBacklog ? reward : ShortageCost);
        for (int unserved = lot.Served; terms.HasBacklog && unserved < periods; unserved++)
        {
            unservedCost += terms[arrival + unserved].Demand.Mean * shelf.BacklogCost!.Value * (periods - unserved);
        }

        Newsvendor vendor = VendorFor(day, periods, gap, lot, price);
        double owed = terms.HasBacklog ? demand - served : 0,
            orderCost = terms.Days[day].OrderCost;
        Cover best = new(periods, double.PositiveInfinity, 0, 0, demand, 0, 0, 0, 0);
        foreach (double order in OrdersNear(lot.Need + owed + (vendor.BestSafety() * vendor.Spread), day, periods < life))
        {
            double excess = order - lot.Need - owed,
                unitPrice = order > 0 ? shelf.UnitCost[day].CostOf(order) / order : price,
                shortfall = vendor.Shortfall(excess),
                cost = orderCost + (unitPrice * (lot.Need + owed)) + lot.CarryingCost + unservedCost + vendor.Cost(excess),
                discount = Math.Max(0, terms.Days[day].Tiers[0].Price - unitPrice) * order,
                overhead = orderCost + discount + (vendor.Underage * shortfall) + (terms.HasBacklog ? lot.CarryingCost + unservedCost : 0);
            if (cost < best.Cost)
            {
                // An order that a cap holds back is still wished for in full, so that it is as large as it may be.
                double level =
                    order >= limits.LargestEver ? Math.Max(order - owed, lot.Need + (vendor.BestSafety() * vendor.Spread)) : order - owed;
                best = new Cover(
                    periods,
                    cost,
                    vendor.Cost(excess),
                    level,
                    demand,
                    demand - served + shortfall,
                    vendor.Spread,
                    overhead,
                    vendor.Underage
                );
            }
        }

        return best;
    }

    private Newsvendor VendorFor(int day, int periods, int gap, in PlannedLot lot, double price)
    {
        // What happens in the lead time matters in full with a backlog, and less the sooner a surplus or a shortage is wiped out.
        int arrival = day + terms.LeadTime,
            felt = Math.Min(terms.LeadTime, life - 1),
            spare = life - periods;
        double leadVariance = (terms.HasBacklog ? 1 : LostLeadShare) * moments.Variance(arrival - felt, felt),
            unsold = spare <= 0 ? 1 : terms.FreshestFirst * Math.Pow(PassedOver, (double)spare / periods);

        // While stock keeps, the next order can come early or late, so only the gap to the next order day is at risk.
        double wholeVariance = moments.Variance(arrival, lot.Served),
            gapVariance = Math.Min(wholeVariance, moments.Variance(arrival + periods - gap, gap)),
            variance = leadVariance + gapVariance + ((wholeVariance - gapVariance) * Math.Min(1, (double)periods / life));
        int sellingLife = Math.Min(life, 2 * LongestCover);
        return new Newsvendor(
            Math.Sqrt(variance),
            Underage: Math.Max(0, terms.HasBacklog ? ShortageCost : ShortageCost - price),
            Overage: Math.Max(0, lot.Carrying + (price * (1 - lot.Survival))),
            WasteCost: shelf.ShelfLife is null ? 0 : Math.Max(0, price + shelf.WasteCost) * lot.Survival,
            unsold,
            LaterDemand: moments.Mean(arrival + lot.Served, Math.Max(0, sellingLife - lot.Served)),
            LaterSpread: Math.Sqrt(leadVariance + moments.Variance(arrival, sellingLife)),
            Demand: Math.Max(lot.Need, terms.MeanDemand)
        );
    }

    /// <summary>The orders worth pricing: the wish, or the packs on either side of it, and each discount above.</summary>
    private IEnumerable<double> OrdersNear(double wish, int day, bool leftoversKeep)
    {
        double least = Math.Max(limits.Smallest, terms.Grain),
            most = limits.LargestEver,
            order = Math.Min(Math.Max(wish, least), most);
        if (leftoversKeep || limits.Pack == 0)
        {
            yield return order;
        }
        else
        {
            yield return limits.RoundUp(order);
            yield return limits.Within(order);
        }

        foreach (PriceTier tier in shelf.UnitCost[day].Tiers)
        {
            if (ReachesForDiscounts && tier.From > order && limits.RoundUp(tier.From) <= most)
            {
                yield return limits.RoundUp(tier.From);
            }
        }
    }

    /// <summary>A lot that serves the mean demand of its first periods.</summary>
    /// <param name="Served">The number of those periods.</param>
    /// <param name="Need">The units that must arrive.</param>
    /// <param name="CarryingCost">Their holding and disposal.</param>
    /// <param name="Survival">The share of a unit that is left after those periods.</param>
    /// <param name="Carrying">The holding and disposal of a unit that stays through them.</param>
    private readonly record struct PlannedLot(int Served, double Need, double CarryingCost, double Survival, double Carrying);
}
