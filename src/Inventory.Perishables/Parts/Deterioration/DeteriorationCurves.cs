namespace Inventory.Perishables;

internal sealed record ConstantDeterioration(double Level) : IDeterioration
{
    bool IDeterioration.IsStepwise => true;

    public double Rate(double time) => Level;

    public double? Integral(double time) => Level * time;

    IDeterioration IDeterioration.Times(double factor) => new ConstantDeterioration(factor * Level);
}

internal sealed record LinearDeterioration(double Initial, double Slope) : IDeterioration
{
    bool IDeterioration.IsStepwise => Slope == 0;

    public double Rate(double time) => Initial + (Slope * time);

    public double? Integral(double time) => (Initial + (Slope * time / 2)) * time;

    IDeterioration IDeterioration.Times(double factor) => new LinearDeterioration(factor * Initial, factor * Slope);
}

internal sealed record WeibullDeterioration(double Coefficient, double Shape) : IDeterioration
{
    bool IDeterioration.IsStepwise => Shape == 1 || Coefficient == 0;

    public double Rate(double time) => Coefficient == 0 ? 0 : Coefficient * Shape * Math.Pow(time, Shape - 1);

    public double? Integral(double time) => Coefficient == 0 ? 0 : Coefficient * Math.Pow(time, Shape);

    IDeterioration IDeterioration.Times(double factor) => new WeibullDeterioration(factor * Coefficient, Shape);
}

internal sealed record ExpiryDeterioration(double Life, double Margin, double Factor) : IDeterioration
{
    public double Rate(double time) => Factor == 0 ? 0 : Factor / Math.Max(0, Life + Margin - time);

    public double? Integral(double time) =>
        Factor == 0 ? 0 : Factor * Math.Abs(MathNet.Numerics.SpecialFunctions.Log1p(-Math.Min(1, time / (Life + Margin))));

    IDeterioration IDeterioration.Times(double factor) => this with { Factor = factor * Factor };
}

internal sealed record DelayedDeterioration(double FreshFor, IDeterioration Then) : IDeterioration
{
    double IDeterioration.Life => FreshFor + Then.Life;

    IReadOnlyList<double> IDeterioration.Breakpoints => [FreshFor, .. Then.Breakpoints.Select(time => FreshFor + time)];

    bool IDeterioration.IsStepwise => Then.IsStepwise;

    public double Rate(double time) => time < FreshFor ? 0 : Then.Rate(time - FreshFor);

    public double? Integral(double time) => Then.Integral(Math.Max(0, time - FreshFor));

    IDeterioration IDeterioration.Times(double factor) => new DelayedDeterioration(FreshFor, Then.Times(factor));
}

internal sealed record TwoPhaseDeterioration(double SwitchAt, IDeterioration Before, IDeterioration After) : IDeterioration
{
    IReadOnlyList<double> IDeterioration.Breakpoints =>
        [.. Before.Breakpoints.Where(time => time < SwitchAt), SwitchAt, .. After.Breakpoints.Where(time => time > SwitchAt)];

    double IDeterioration.Life => Before.Life < SwitchAt ? Before.Life : Math.Max(SwitchAt, After.Life);

    bool IDeterioration.IsStepwise => Before.IsStepwise && After.IsStepwise;

    public double Rate(double time) => (time < SwitchAt ? Before : After).Rate(time);

    public double? Integral(double time) =>
        time <= SwitchAt ? Before.Integral(time) : Before.Integral(SwitchAt) + (After.Integral(time) - After.Integral(SwitchAt));

    IDeterioration IDeterioration.Times(double factor) => new TwoPhaseDeterioration(SwitchAt, Before.Times(factor), After.Times(factor));
}

internal sealed record CustomDeterioration(Func<double, double> Function, IReadOnlyList<double> Breakpoints) : IDeterioration
{
    public double Rate(double time) => Function(time);
}

internal sealed record ScaledDeterioration(IDeterioration Curve, double Factor) : IDeterioration
{
    public IReadOnlyList<double> Breakpoints => Curve.Breakpoints;

    public bool IsStepwise => Curve.IsStepwise;

    public double Rate(double time) => Factor == 0 ? 0 : Factor * Curve.Rate(time);

    public double? Integral(double time) => Factor == 0 ? 0 : Factor * Curve.Integral(time);
}
