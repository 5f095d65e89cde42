using Inventory.Perishables.Numerics;

namespace Inventory.Perishables;

internal sealed record ConstantHolding(double Level) : IHoldingCost
{
    bool IHoldingCost.IsStepwise => true;

    public double Rate(double time) => Level;

    IHoldingCost IHoldingCost.Times(double factor) => new ConstantHolding(factor * Level);
}

internal sealed record LinearHolding(double Initial, double Slope) : IHoldingCost
{
    bool IHoldingCost.IsStepwise => Slope == 0;

    public double Rate(double time) => Initial + (Slope * time);

    IHoldingCost IHoldingCost.Times(double factor) => new LinearHolding(factor * Initial, factor * Slope);
}

internal sealed record SteppedHolding(ValueList<HoldingStep> Steps) : IHoldingCost
{
    private readonly ValueList<double> starts = new(Steps.Select(step => step.From));

    IReadOnlyList<double> IHoldingCost.Breakpoints => starts;

    bool IHoldingCost.IsStepwise => true;

    public double Rate(double time) => Steps[Math.Max(0, Breaks.CountUpTo(starts.Span, time) - 1)].Rate;

    IHoldingCost IHoldingCost.Times(double factor) =>
        new SteppedHolding(new ValueList<HoldingStep>(Steps.Select(step => new HoldingStep(step.From, factor * step.Rate))));
}

internal sealed record UnitCostHolding(double ShareOfUnitCost) : IHoldingCost
{
    bool IHoldingCost.IsStepwise => true;

    public double Rate(double time) => 0;

    IHoldingCost IHoldingCost.Times(double factor) => new UnitCostHolding(factor * ShareOfUnitCost);
}

internal sealed record CustomHolding(Func<double, double> Function, IReadOnlyList<double> Breakpoints) : IHoldingCost
{
    public double Rate(double time) => Function(time);
}

internal sealed record ScaledHolding(IHoldingCost Cost, double Factor) : IHoldingCost
{
    public double ShareOfUnitCost => Factor * Cost.ShareOfUnitCost;

    public IReadOnlyList<double> Breakpoints => Cost.Breakpoints;

    public bool IsStepwise => Cost.IsStepwise;

    public double Rate(double time) => Factor * Cost.Rate(time);
}
