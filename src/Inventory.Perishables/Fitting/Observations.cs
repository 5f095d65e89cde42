namespace Inventory.Perishables;

/// <summary>How long units lasted, or how long they were watched without spoiling.</summary>
public sealed record Lifetime
{
    private Lifetime(double age, bool hasSpoiled, int units) =>
        (Age, HasSpoiled, Units) = (Guard.NonNegative(age), hasSpoiled, Guard.AtLeast(units, 1));

    /// <summary>The age when they spoiled or were last seen good, in units of time.</summary>
    public double Age { get; }

    /// <summary>Whether they spoiled at that age. If not, the observation is right-censored.</summary>
    public bool HasSpoiled { get; }

    /// <summary>How many units this describes.</summary>
    public int Units { get; }

    /// <summary>Units that spoiled at a known age.</summary>
    /// <param name="age">The age, above 0.</param>
    /// <param name="units">How many.</param>
    public static Lifetime SpoiledAt(double age, int units = 1) => new(Guard.Positive(age), hasSpoiled: true, units);

    /// <summary>Units that were still good when they were sold or last seen.</summary>
    /// <param name="age">The age then.</param>
    /// <param name="units">How many.</param>
    public static Lifetime StillGoodAt(double age, int units = 1) => new(age, hasSpoiled: false, units);
}

/// <summary>
/// A check of one lot. Each inspection must look at different units, and count all of them that have spoiled since age 0.
/// </summary>
public sealed record Inspection
{
    /// <summary>An inspection.</summary>
    /// <param name="age">The lot's age, in units of time.</param>
    /// <param name="unitsChecked">How many units were looked at.</param>
    /// <param name="unitsSpoiled">How many of them had spoiled.</param>
    public Inspection(double age, int unitsChecked, int unitsSpoiled)
    {
        (Age, UnitsChecked, UnitsSpoiled) = (Guard.NonNegative(age), Guard.AtLeast(unitsChecked, 1), Guard.AtLeast(unitsSpoiled, 0));
        if (unitsSpoiled > (age == 0 ? 0 : unitsChecked))
        {
            throw Guard.Refuse(
                nameof(unitsSpoiled),
                unitsSpoiled,
                age == 0 ? "0 at age 0, since damage on arrival is not decay" : $"at most unitsChecked, {unitsChecked}"
            );
        }
    }

    /// <summary>The lot's age, in units of time.</summary>
    public double Age { get; }

    /// <summary>How many units were looked at.</summary>
    public int UnitsChecked { get; }

    /// <summary>How many of them had spoiled.</summary>
    public int UnitsSpoiled { get; }
}

/// <summary>What sold at one price.</summary>
public sealed record SalesRecord
{
    /// <summary>A record of sales.</summary>
    /// <param name="price">The selling price, in money per unit.</param>
    /// <param name="sales">The units sold per unit time.</param>
    public SalesRecord(double price, double sales) => (Price, Sales) = (Guard.NonNegative(price), Guard.NonNegative(sales));

    /// <summary>The selling price, in money per unit.</summary>
    public double Price { get; }

    /// <summary>The units sold per unit time.</summary>
    public double Sales { get; }
}
