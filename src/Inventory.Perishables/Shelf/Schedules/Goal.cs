namespace Inventory.Perishables.Shelves;

/// <summary>What a search for a schedule maximises: Money × profit − Penalty × the demand that finds no stock.</summary>
internal readonly record struct Goal(double Money, double Penalty)
{
    public static Goal Profit { get; } = new(1, 0);

    public static Goal Service { get; } = new(0, 1);

    public double Of(double profit, double unmet) => (Money * profit) - (Penalty * unmet);
}
