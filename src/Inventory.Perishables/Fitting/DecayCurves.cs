namespace Inventory.Perishables.Fitting;

/// <summary>Which parameters each curve has, besides its rate.</summary>
internal static class DecayCurves
{
    public static bool HasShape(this DecayCurve curve) => curve is DecayCurve.Weibull or DecayCurve.FreshThenWeibull;

    public static bool HasFreshPeriod(this DecayCurve curve) => curve is DecayCurve.FreshThenConstant or DecayCurve.FreshThenWeibull;

    public static int Parameters(this DecayCurve curve) => 1 + (curve.HasShape() ? 1 : 0) + (curve.HasFreshPeriod() ? 1 : 0);
}
