namespace Inventory.Perishables.Shelves;

/// <summary>A least fill rate, as a search sees it: first as a price on the shortfall, and in the end as a line not to cross.</summary>
internal sealed class FillTarget
{
    /// <summary>A fill rate that is met exactly may come out this much lower in single precision.</summary>
    public const double Rounding = 3e-7;

    /// <summary>The sample's fill rate must pass the target by this many standard errors, so that the true one does too.</summary>
    private const double Margin = 2.5;

    /// <summary>The penalty steepens as the target nears 100%, but no further than it is at this distance.</summary>
    private const double NearestToFull = 0.002;

    /// <summary>The safety stock is sought within 2^16 first steps, and found to a sixteenth of one, or finer for known demand.</summary>
    private const int MostDoublings = 16;
    private const float FirstStep = 0.05f;
    private const float Resolution = FirstStep / 16;
    private const float KnownResolution = FirstStep / 4096;

    /// <summary>A smaller loss, as a share of the value of demand, may be only a dip on the way to better settings.</summary>
    private const double ClearLoss = 0.005;

    private readonly LaneTerms terms;
    private readonly double steepness;
    private double multiplier;

    /// <summary>A target.</summary>
    /// <param name="terms">The shelf.</param>
    /// <param name="reward">A first guess at the worth of a sale that would meet the target.</param>
    public FillTarget(LaneTerms terms, double reward)
    {
        (this.terms, Rate, multiplier) = (terms, terms.Shelf.MinFillRate ?? 0, reward * terms.MeanDemand);
        steepness = (multiplier + terms.ValueOfDemand) / Math.Max(1 - Rate, NearestToFull);
    }

    public double Rate { get; }

    /// <summary>The profit rate, less the penalty of the augmented Lagrangian.</summary>
    public double SoftMerit(Trial trial) =>
        Rate > 0 ? trial.ProfitRate - (Math.Pow(Pressure(trial), 2) / (2 * steepness)) : trial.ProfitRate;

    public double HardMerit(Trial trial) => IsMet(trial) ? trial.ProfitRate : double.MinValue;

    /// <summary>Raises the price of a shortfall after a round that fell short, and lowers it after one that did not.</summary>
    public void Learn(Trial trial) => multiplier = Pressure(trial);

    public bool IsMet(Trial trial)
    {
        double error = terms.IsKnown || trial.Batches.Length == 1 ? 0 : new Batches(terms.Shelf, trial.Batches).FillError ?? 0;
        return trial.FillRate - (Margin * error) >= Rate - Rounding;
    }

    /// <summary>The settings along a move that only just meet the target, or any better ones that meet it, or null if none do.</summary>
    /// <param name="start">The settings to start from.</param>
    /// <param name="safety">A move along which the fill rate rises.</param>
    /// <param name="bench">Where settings are tried.</param>
    /// <param name="sample">The demand.</param>
    public Trial? Meet(Settings start, Move safety, Bench bench, DemandSample sample)
    {
        Trial first = bench.Run(start, sample);
        Trial? best = IsMet(first) ? first : null;
        (float near, float far, bool wasMet) = (0, best is null ? FirstStep : -FirstStep, best is not null);

        bool IsMetAt(float step, out bool isWorse)
        {
            Trial trial = bench.Run(safety.Apply(start, step), sample);
            bool isMet = IsMet(trial);
            isWorse = trial.ProfitRate < best?.ProfitRate - (ClearLoss * terms.ValueOfDemand);
            best = isMet && (best is null || trial.ProfitRate > best.ProfitRate) ? trial : best;
            return isMet;
        }

        for (int doublings = 0; IsMetAt(far, out bool isWorse) == wasMet; (near, far) = (far, 2 * far))
        {
            // Going down, the target does not bind once less stock earns clearly less.
            if ((wasMet && isWorse) || ++doublings > MostDoublings)
            {
                return best;
            }
        }

        for (
            int halvings = 0;
            Math.Abs(far - near) > (terms.IsKnown ? KnownResolution : Resolution) && halvings < 2 * MostDoublings;
            halvings++
        )
        {
            float middle = (near + far) / 2;
            (near, far) = IsMetAt(middle, out _) == wasMet ? (middle, far) : (near, middle);
        }

        return best;
    }

    private double Pressure(Trial trial) => Math.Max(0, multiplier + (steepness * (Rate - trial.FillRate)));
}
