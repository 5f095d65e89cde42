namespace Inventory.Perishables;

/// <summary>
/// The objective around a solution, with the other decisions held and the limits ignored. Without shortages the two times move together.
/// With them, one time pushes the other along where they meet; if both vary, a stock-out after the end of the cycle has no value.
/// </summary>
public static class Landscape
{
    /// <summary>The objective along one decision.</summary>
    /// <param name="solution">A solution with a plan.</param>
    /// <param name="axis">The decision, and optionally its range.</param>
    public static ObjectiveCurve CurveOver(this Solution solution, DecisionAxis axis)
    {
        double[] values = Guard.NotNull(axis).ValuesAround(Guard.NotNull(solution).Plan);
        return new ObjectiveCurve(
            solution,
            axis.Decision,
            values,
            [.. values.Select(value => ValueAt(solution, [(axis.Decision, value)]))]
        );
    }

    /// <summary>The objective over two decisions.</summary>
    /// <param name="solution">A solution with a plan.</param>
    /// <param name="x">The first decision, and optionally its range.</param>
    /// <param name="y">The second decision, and optionally its range.</param>
    public static ObjectiveSurface SurfaceOver(this Solution solution, DecisionAxis x, DecisionAxis y)
    {
        Plan plan = Guard.NotNull(solution).Plan;
        if (Guard.NotNull(x).Decision == Guard.NotNull(y).Decision || (plan.Model.Shortage is null && x.IsTime && y.IsTime))
        {
            throw new ArgumentException(
                $"y must be a decision that can move apart from {x.Decision} in this model, but was {y.Decision}.",
                nameof(y)
            );
        }

        (double[] xs, double[] ys) = (x.ValuesAround(plan), y.ValuesAround(plan));
        IEnumerable<(Decision, double)[]> points = from across in xs from up in ys select new[] { (x.Decision, across), (y.Decision, up) };
        return new ObjectiveSurface(
            solution,
            (x.Decision, xs),
            (y.Decision, ys),
            [.. Batch.Default.Map(points, (point, _) => ValueAt(solution, point))]
        );
    }

    private static double? ValueAt(Solution solution, (Decision Decision, double Value)[] changes)
    {
        double? Changed(Decision decision) =>
            changes.Where(change => change.Decision == decision).Select(change => (double?)change.Value).FirstOrDefault();
        (InventoryModel model, Policy at) = (solution.Plan.Model, solution.Plan.Policy);
        (double cycleLength, double stockoutTime) = (Changed(Decision.CycleLength), Changed(Decision.StockoutTime)) switch
        {
            ({ } cycle, { } stockout) => (cycle, stockout),

            // A plan with no shortage keeps none as its cycle changes.
            ({ } cycle, null) => (cycle, at.StockoutTime < at.CycleLength ? Math.Min(at.StockoutTime, cycle) : cycle),
            (null, { } stockout) => (model.Shortage is null ? stockout : Math.Max(at.CycleLength, stockout), stockout),
            _ => (at.CycleLength, at.StockoutTime),
        };
        try
        {
            return stockoutTime <= cycleLength
                ? solution.Problem.ValueOf(
                    model.Evaluate(
                        new Policy(cycleLength, stockoutTime, Changed(Decision.Price) ?? at.Price)
                        {
                            Leftover = Changed(Decision.Leftover) ?? at.Leftover,
                            PreservationSpend = Changed(Decision.PreservationSpend) ?? at.PreservationSpend,
                        }
                    )
                )
                : null;
        }
        catch (Exception error) when (error is ArgumentException or NotConvergedException)
        {
            return null;
        }
    }
}

/// <summary>The objective along one decision.</summary>
public sealed class ObjectiveCurve
{
    internal ObjectiveCurve(Solution solution, Decision decision, double[] points, double?[] values) =>
        (Solution, Decision, Points, Values) = (solution, decision, points, values);

    /// <summary>The solution that the curve passes through.</summary>
    public Solution Solution { get; }

    /// <summary>The decision that varies.</summary>
    public Decision Decision { get; }

    /// <summary>The decision's values.</summary>
    public IReadOnlyList<double> Points { get; }

    /// <summary>The cost rate or profit rate at each point; null where the model cannot run that policy.</summary>
    public IReadOnlyList<double?> Values { get; }
}

/// <summary>The objective over two decisions.</summary>
public sealed class ObjectiveSurface
{
    private readonly double?[] values;

    internal ObjectiveSurface(Solution solution, (Decision, double[]) x, (Decision, double[]) y, double?[] values) =>
        (Solution, (XDecision, XPoints), (YDecision, YPoints), this.values) = (solution, x, y, values);

    /// <summary>The solution that the surface passes through.</summary>
    public Solution Solution { get; }

    /// <summary>The first decision.</summary>
    public Decision XDecision { get; }

    /// <summary>The first decision's values.</summary>
    public IReadOnlyList<double> XPoints { get; }

    /// <summary>The second decision.</summary>
    public Decision YDecision { get; }

    /// <summary>The second decision's values.</summary>
    public IReadOnlyList<double> YPoints { get; }

    /// <summary>The cost rate or profit rate at one point; null where the model cannot run that policy.</summary>
    /// <param name="x">An index into <see cref="XPoints"/>.</param>
    /// <param name="y">An index into <see cref="YPoints"/>.</param>
    public double? this[int x, int y] => values[(Guard.Index(x, XPoints.Count) * YPoints.Count) + Guard.Index(y, YPoints.Count)];
}
