namespace Inventory.Perishables;

/// <summary>How a sentence gives figures and time to a programmer, whose model names no unit.</summary>
internal class Wording
{
    protected const string PerUnitTime = "per unit time";

    public static Wording OfCode { get; } = new();

    public virtual string PerTime => PerUnitTime;

    public virtual string Quantity(double units) => Words.Number(units);

    public virtual string Duration(double length) => Words.Number(length);

    public virtual string Price(double price) => Words.Number(price);

    public virtual string Money(double amount) => Words.Money(amount);
}
