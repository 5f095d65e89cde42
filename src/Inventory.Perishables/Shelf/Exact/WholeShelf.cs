namespace Inventory.Perishables.Shelves;

/// <summary>
/// A shelf of whole units, lost sales and no gradual decay, as the exact optimum sees it. It is safe to share between threads.
/// </summary>
internal sealed class WholeShelf
{
    private readonly double[] holding;
    private readonly double holdingShare;

    public WholeShelf(ShelfTerms terms, double discountFactor)
    {
        (Shelf, Days, Limits, DiscountFactor) = (terms.Shelf, terms.Days, terms.Limits, discountFactor);
        (Expires, OldestAge) = Shelf.ShelfLife is { } life ? (true, life - 1) : (false, terms.Ages.SteadyAge!.Value);
        (holding, holdingShare) = ([.. Enumerable.Range(0, OldestAge + 1).Select(age => terms.Ages[age].Holding)], terms.Ages.HoldingShare);
        (WasteCost, MeanDemand, Pack) = (terms.WasteCost, terms.MeanDemand, Math.Max(1, Limits.Pack));
        IsFreshestFirst = Shelf.FreshestFirst == 1;
        Smallest = Math.Max(Pack, RoundUp(Limits.MinOrder));
    }

    public Shelf Shelf { get; }

    public DayTerms[] Days { get; }

    public OrderLimits Limits { get; }

    /// <summary>It is 1 for the long-run average.</summary>
    public double DiscountFactor { get; }

    /// <summary>Whether a lot of the <see cref="OldestAge"/> expires that night. If not, that age stands for all later ones.</summary>
    public bool Expires { get; }

    public int OldestAge { get; }

    public bool IsFreshestFirst { get; }

    public double WasteCost { get; }

    public double MeanDemand { get; }

    /// <summary>The step between order sizes.</summary>
    public double Pack { get; }

    /// <summary>The smallest order above 0.</summary>
    public double Smallest { get; }

    public int LeadTime => Shelf.LeadTime;

    /// <summary>What a sale is worth, against losing it.</summary>
    public double SaleValue => Shelf.Price + Shelf.LostSaleCost;

    /// <summary>The place in the pattern of any period, even one before 0.</summary>
    public int DayOf(int period) => ((period % Days.Length) + Days.Length) % Days.Length;

    public double RoundUp(double quantity) => Pack * Math.Ceiling((quantity / Pack) - OrderLimits.Dust);

    public double RoundDown(double quantity) => Pack * Math.Floor((quantity / Pack) + OrderLimits.Dust);

    public double Holding(int age, double price) => holding[age] + (holdingShare * price);

    /// <summary>What is remembered of a lot's price: nothing, unless its holding cost depends on it.</summary>
    public double Remembered(double price) => holdingShare > 0 ? price : 0;
}
