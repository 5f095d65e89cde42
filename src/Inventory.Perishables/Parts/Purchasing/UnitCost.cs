namespace Inventory.Perishables;

/// <summary>What the goods cost to buy or make, with any quantity discounts.</summary>
public sealed record UnitCost
{
    /// <summary>An order within this relative distance of a tier's start earns the tier.</summary>
    internal const double Reach = 1e-9;

    private UnitCost(ValueList<PriceTier> tiers, bool isIncremental)
    {
        (Tiers, IsIncremental) = (tiers, isIncremental);
        var lines = new CostLine[tiers.Count];
        for (int i = 0; i < lines.Length; i++)
        {
            double offset = isIncremental && i > 0 ? lines[i - 1].CostOf(tiers[i].From) - (tiers[i].Price * tiers[i].From) : 0;
            lines[i] = new CostLine(tiers[i].From, offset, tiers[i].Price);
        }

        Lines = new(lines);
    }

    internal static UnitCost Free { get; } = Flat(0);

    internal ValueList<PriceTier> Tiers { get; }

    internal bool IsIncremental { get; }

    /// <summary>The cost of an order as one straight line for each tier.</summary>
    internal ValueList<CostLine> Lines { get; }

    /// <summary>One price for any quantity.</summary>
    /// <param name="price">c, in money per unit.</param>
    public static UnitCost Flat(double price) => new(new([new PriceTier(0, price)]), isIncremental: false);

    /// <summary>The highest tier that the order reaches prices every unit.</summary>
    /// <param name="tiers">The tiers in order of quantity, the first from 0.</param>
    public static UnitCost AllUnits(params IEnumerable<PriceTier> tiers) => new(Checked(tiers), isIncremental: false);

    /// <summary>Each tier prices the units that fall inside it.</summary>
    /// <param name="tiers">The tiers in order of quantity, the first from 0.</param>
    public static UnitCost Incremental(params IEnumerable<PriceTier> tiers) => new(Checked(tiers), isIncremental: true);

    /// <summary>The money paid for a whole order.</summary>
    /// <param name="quantity">The order quantity Q, in units.</param>
    public double CostOf(double quantity) => LineFor(Guard.NonNegative(quantity)).CostOf(quantity);

    /// <summary>The price, or the kind of discount and its tiers.</summary>
    public override string ToString() =>
        Tiers.Count == 1
            ? $"{Words.Exact(Tiers[0].Price)} a unit"
            : $"{(IsIncremental ? "incremental" : "all units")}: "
                + $"{string.Join(", ", Tiers.Select(tier => $"{Words.Exact(tier.Price)} from {Words.Exact(tier.From)}"))}";

    /// <summary>The largest order that is sure not to earn the tier which starts at a quantity.</summary>
    internal static double JustBelow(double from) => from * (1 - (2 * Reach));

    internal UnitCost Times(double factor) => new(new(Tiers.Select(tier => new PriceTier(tier.From, factor * tier.Price))), IsIncremental);

    internal CostLine LineFor(double quantity)
    {
        int tier = Lines.Count - 1;
        while (Lines[tier].From > quantity * (1 + Reach))
        {
            tier--;
        }

        return Lines[tier];
    }

    private static ValueList<PriceTier> Checked(IEnumerable<PriceTier> tiers)
    {
        ValueList<PriceTier> all = Guard.NotEmpty(tiers);
        Guard.RisingFromZero([.. all.Select(tier => tier.From)], nameof(tiers));
        return all;
    }
}

/// <summary>The cost of an order within the tier that starts at <paramref name="From"/>.</summary>
internal readonly record struct CostLine(double From, double Offset, double Price)
{
    public double CostOf(double quantity) => Offset + (Price * quantity);
}
