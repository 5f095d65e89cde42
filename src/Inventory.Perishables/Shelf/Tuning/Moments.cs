namespace Inventory.Perishables.Shelves;

/// <summary>The mean and the variance of demand over any stretch of periods.</summary>
internal sealed class Moments
{
    private readonly (double Mean, double Variance)[] before;

    public Moments(LaneTerms terms)
    {
        before = new (double, double)[terms.Days.Length + 1];
        for (int day = 0; day < terms.Days.Length; day++)
        {
            before[day + 1] = (before[day].Mean + terms.Days[day].Demand.Mean, before[day].Variance + terms.Days[day].Demand.Variance);
        }
    }

    public double Mean(int first, int periods) => Math.Max(0, Before(first + periods).Mean - Before(first).Mean);

    public double Variance(int first, int periods) => Math.Max(0, Before(first + periods).Variance - Before(first).Variance);

    private (double Mean, double Variance) Before(int period)
    {
        (int patterns, int day) = Math.DivRem(period, before.Length - 1);
        return ((patterns * before[^1].Mean) + before[day].Mean, (patterns * before[^1].Variance) + before[day].Variance);
    }
}
