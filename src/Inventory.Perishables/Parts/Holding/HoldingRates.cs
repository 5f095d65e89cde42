using Inventory.Perishables.Numerics;

namespace Inventory.Perishables;

internal sealed record ConstantHolding(double Level) : IHoldingCost
{
    bool IHoldingCost.IsStepwise => true;

    public double Rate(double time) => Level;
}

internal sealed record LinearHolding(double Initial, double Slope) : IHoldingCost
{
    bool IHoldingCost.IsStepwise => Slope == 0;

    public double Rate(double time) => Initial + (Slope * time);
}

internal sealed record SteppedHolding(ValueList<HoldingStep> Steps) : IHoldingCost
{
    private readonly ValueList<double> starts = new(Steps.Select(step => step.From));

    IReadOnlyList<double> IHoldingCost.Breakpoints => starts;

    bool IHoldingCost.IsStepwise => true;

    public double Rate(double time) => Steps[Math.Max(0, Breaks.CountUpTo(starts.Span, time) - 1)].Rate;
}

internal sealed record UnitCostHolding(double ShareOfUnitCost) : IHoldingCost
{
    bool IHoldingCost.IsStepwise => true;

    public double Rate(double time) => 0;
}

internal sealed record CustomHolding(Func<double, double> Function, IReadOnlyList<double> Breakpoints) : IHoldingCost
{
    public double Rate(double time) => Function(time);
}
