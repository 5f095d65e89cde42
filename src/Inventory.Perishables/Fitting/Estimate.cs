namespace Inventory.Perishables;

/// <summary>A fitted number and its uncertainty.</summary>
public sealed record Estimate
{
    internal Estimate(double value, double? standardError) =>
        (Value, StandardError) = (value, standardError is >= 0 and < double.PositiveInfinity ? standardError : null);

    /// <summary>The estimate.</summary>
    public double Value { get; }

    /// <summary>Its standard error, or null if the data cannot give one.</summary>
    public double? StandardError { get; }

    /// <summary>The estimate ± its standard error.</summary>
    public override string ToString() =>
        StandardError is { } error ? $"{Words.Number(Value)} ± {Words.Number(error)}" : Words.Number(Value);
}
