namespace Inventory.Perishables.Shelves;

/// <summary>What has become of one delivered unit by some age, if it is not sold.</summary>
/// <param name="Share">The share of it that is left.</param>
/// <param name="Cost">Its waste and holding so far, apart from any share of its price.</param>
/// <param name="PriceShare">Its holding so far as a share of its price.</param>
internal readonly record struct Ageing(double Share, double Cost, double PriceShare);

/// <summary>
/// A shelf's known demand over the periods of a schedule. All demand is laid in one row, in the order in which it comes, after any backlog
/// at the start. The front is the point in that row up to which the lots so far reach.
/// </summary>
internal sealed class Horizon
{
    public const int LongestSchedule = 10_000;

    /// <summary>Two points of the row that differ by this share of its length are one.</summary>
    private const double Rounding = 1e-13;

    /// <summary>
    /// A lot of which less is left is reckoned at this share. Even the largest order would then sell no more than a unit.
    /// </summary>
    private const double LeastShare = 1 / ShelfGuard.LargestAmount;

    /// <summary>Where stock neither costs nor earns anything, this price still gives rounding a scale.</summary>
    private const double NominalPrice = 1e-6;

    private readonly double dailyMoney;

    public Horizon(ShelfTerms terms, Stock start, int periods)
    {
        (Terms, Start, Periods) = (terms, start, periods);
        Demand = [.. Enumerable.Range(0, periods).Select(period => terms.LawOf(period).Mean)];
        Before = new double[periods + 1];
        Before[0] = start.Backlog;
        for (int period = 0; period < periods; period++)
        {
            Before[period + 1] = Before[period] + Demand[period];
        }

        (Life, Unit) = (Math.Min(periods, Shelf.ShelfLife ?? periods), Before[^1] > 0 ? Before[^1] / periods : 1);
        Dust = Rounding * Unit * periods;
        AllowedUnmet = ((1 - (Shelf.MinFillRate ?? 0)) * Demand.Sum()) + Dust;
        Ageing = new Ageing[Life + 1];
        Ageing[0] = new Ageing(1, 0, 0);
        for (int age = 0; age < Life; age++)
        {
            Ageing[age + 1] = Overnight(Ageing[age], age);
        }

        Stages = Stage.AllOf(this);

        // A cost that is made huge to forbid something is left out, since no good schedule pays it.
        double cheapest = terms.Days.Min(day => day.OrderCost + (Unit * day.UnitCost.Tiers.Min(tier => tier.Price))),
            money = cheapest + (Unit * (Shelf.Price + Math.Abs(Ageing[1].Cost)));
        dailyMoney = money > 0 ? money : Unit * NominalPrice;
    }

    public ShelfTerms Terms { get; }

    public Shelf Shelf => Terms.Shelf;

    public Stock Start { get; }

    public int Periods { get; }

    public double[] Demand { get; }

    /// <summary>By period, and for the end: where its demand starts in the row.</summary>
    public double[] Before { get; }

    /// <summary>The most periods in which one delivery can be sold.</summary>
    public int Life { get; }

    /// <summary>By age, up to the <see cref="Life"/>.</summary>
    public Ageing[] Ageing { get; }

    /// <summary>A typical quantity: the demand of an average period, if there is any.</summary>
    public double Unit { get; }

    /// <summary>A quantity that is only rounding.</summary>
    public double Dust { get; }

    /// <summary>The demand that may find no stock, within the fill rate.</summary>
    public double AllowedUnmet { get; }

    /// <summary>The deliveries that can or will come, in their order.</summary>
    public Stage[] Stages { get; private set; }

    public double OpeningPrice => Terms[0].UnitCost.Tiers[0].Price;

    /// <summary>
    /// Whether the oldest lot is sold first, or it makes no difference. The front then tells all that matters about the stock.
    /// </summary>
    public bool IsInOrder => Shelf.FreshestFirst == 0 || Shelf.ShelfLife == 1 || AreLotsAlike;

    private bool AreLotsAlike =>
        Terms.Ages.SteadyAge == 0
        && (Terms.Ages.HoldingShare == 0 || Terms.Days.SelectMany(day => day.UnitCost.Tiers).All(tier => tier.Price == OpeningPrice));

    /// <summary>The size of a goal's sums, against which their rounding is reckoned. It is never 0.</summary>
    public double Stake(Goal goal) => Periods * (goal.Money == 0 ? Unit : dailyMoney);

    /// <summary>
    /// The same stages without the orders that are so large that not even all the revenue would make up for them, or null if there are
    /// none. Where nearly all of a lot decays, they are what drowns the values in rounding.
    /// </summary>
    /// <param name="profit">The profit of some schedule that is allowed.</param>
    public Horizon? Beating(double profit)
    {
        double salvage = Math.Max(0, -Terms.WasteCost),
            netPrice = Terms.Days.SelectMany(day => day.UnitCost.Tiers).Min(tier => tier.Price) - salvage,
            given = Start.OnHand + Start.Awaited,
            most = Terms.Limits.RoundUp(Unit + (((Shelf.Price * Before[^1]) + (salvage * given) - profit) / netPrice));
        if (netPrice <= 0 || !Stages.Any(stage => stage.Offers.Any(offer => offer.Most > Math.Max(offer.Least, most))))
        {
            return null;
        }

        var narrowed = (Horizon)MemberwiseClone();
        Offer Cut(Offer offer) => offer with { Most = Math.Clamp(most, offer.Least, offer.Most) };
        narrowed.Stages = [.. Stages.Select(stage => stage with { Offers = [.. stage.Offers.Select(Cut)] })];
        return narrowed;
    }

    /// <summary>The periods in which a delivery can be sold.</summary>
    public int LifeFrom(int arrival) => Math.Min(Life, Periods - arrival);

    /// <summary>The units of a delivery that meet one unit of demand at an age.</summary>
    public double UnitsPerSale(int age) => 1 / Math.Max(Ageing[age].Share, LeastShare);

    /// <summary>What a unit is after one more night at an age.</summary>
    public Ageing Overnight(Ageing unit, int age)
    {
        Night night = Terms.Ages[age];
        double lasts = unit.Share * night.Keeps;
        return new Ageing(
            lasts,
            unit.Cost + (Terms.WasteCost * (unit.Share - lasts)) + (night.Holding * lasts),
            unit.PriceShare + (Terms.Ages.HoldingShare * lasts)
        );
    }
}
