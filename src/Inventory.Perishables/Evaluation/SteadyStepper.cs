using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>The closed form, for affine demand when every rate is constant over the step.</summary>
internal sealed class SteadyStepper(Rates rates) : IStepper
{
    public double Order => 1;

    public double Step(in Flow from, double to, in Regime regime, out Flow result)
    {
        double middle = (from.Time + to) / 2, change = to - from.Time, length = Math.Abs(change);
        (double baseRate, double effect) = rates.DemandLine(middle, regime.Band);
        (double kept, double first, double second) = Remainders.OfExp(-(rates.Decay(middle) + effect) * change);
        double inflow = (regime.Supply - baseRate) * change;

        // An empty shelf that nothing flows to stays empty, even where the exponential overflows.
        (double stock, double area) = from.Stock == 0 && inflow == 0
            ? (0, 0)
            : ((from.Stock * kept) + (inflow * first), length * ((from.Stock * first) + (inflow * second)));
        result = from.Then(to, stock, (baseRate * length) + (effect * area), rates.Holding(middle) * area, area);
        return 0;
    }
}
