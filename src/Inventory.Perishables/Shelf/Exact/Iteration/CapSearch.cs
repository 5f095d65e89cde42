namespace Inventory.Perishables.Shelves;

/// <summary>The values of a shelf's states, and what it took to find them.</summary>
/// <param name="Table">The values.</param>
/// <param name="Sweeps">The sweeps, under all the caps that were tried.</param>
/// <param name="HasFoundCap">Whether the cap on orders or stock is the library's, and not the shelf's own.</param>
internal sealed record SolvedShelf(ValueTable Table, int Sweeps, bool HasFoundCap);

/// <summary>
/// Solves a shelf within its own caps or, where it has none or they are needlessly high, within lower ones that do not bind. A cap does not
/// bind if no state gains from the orders within a margin of it. One that does is raised, and the shelf is solved again.
/// </summary>
internal sealed class CapSearch(WholeShelf shelf, SolveLimits limits, CancellationToken cancellationToken)
{
    /// <summary>A shelf's own caps are taken as they are if a sweep within them is less work than this: a few milliseconds.</summary>
    private const double LightWork = 3e7;

    /// <summary>
    /// Twice the likely caps are tried if a sweep then takes under a millisecond, and a small share of all the work allowed.
    /// </summary>
    private const double TriflingWork = 2e6;
    private const double TriflingShare = 0.002;

    /// <summary>Few shelves are proven in fewer sweeps than this.</summary>
    private const int UsualSweeps = 25;

    private const double Growth = 1.4;

    /// <summary>Of the progress that is left, this share goes to a solve that may have to be done again.</summary>
    private const double TrialShare = 0.5;

    private readonly Caps own = CapGuess.Own(shelf);
    private readonly double margin = CapGuess.Margin(shelf);
    private double done;

    /// <summary>The likely caps, while more generous ones are tried first.</summary>
    private Caps? leaner;

    /// <summary>Why there is no solution. It is not thrown here, since a recommendation meets it every day.</summary>
    public NoRuleException? Failure { get; private set; }

    public SolvedShelf? TrySolve(Action<double>? report)
    {
        (SpacePlan plan, int sweeps, SolveLimits left) = (FirstPlan(), 0, limits);
        while (Fits(plan, left))
        {
            (Caps caps, double before) = (plan.Caps, done);
            double stretch = (1 - before) * (caps == own ? 1 : TrialShare);
            var iteration = new ValueIteration(plan, left, cancellationToken) { Start = WarmStart.For(plan, left, cancellationToken) };
            if (!iteration.Converge(share => report?.Invoke(done = Math.Max(done, before + (stretch * share)))))
            {
                Failure = iteration.Stalled();
                return null;
            }

            sweeps += iteration.Sweeps;
            if (
                leaner is { } lean
                && iteration.DoesAsWellWithin(new Caps(lean.Order - margin, shelf.Expires ? lean.Position : lean.Position - margin))
            )
            {
                // Fewer states make an unusual stock quicker to follow.
                (plan, leaner) = (new SpacePlan(shelf, lean, limits), null);
                continue;
            }

            leaner = null;
            bool orderBinds = caps.Order < own.Order && !iteration.DoesAsWellWithin(caps with { Order = caps.Order - margin }),
                stockBinds =
                    !shelf.Expires
                    && caps.Position < own.Position
                    && !iteration.DoesAsWellWithin(caps with { Position = caps.Position - margin });
            if (!orderBinds && !stockBinds)
            {
                return new SolvedShelf(iteration.Table(wasProbed: caps != own), sweeps, caps != own);
            }

            double order = orderBinds ? (Growth * caps.Order) + shelf.Pack : caps.Order,
                position = stockBinds ? (Growth * caps.Position) + shelf.Pack : caps.Position + order - caps.Order;
            plan = new SpacePlan(shelf, Within(new Caps(order, position)), limits);
            left = left with { MaxWork = left.MaxWork - iteration.Work };
        }

        Failure = TooLarge(plan);
        return null;
    }

    private static string Memory(double bytes) =>
        bytes switch
        {
            < 1e6 => $"{Math.Ceiling(bytes):0} bytes",
            < 1e9 => $"{Math.Ceiling(bytes / 1e6):0} MB",
            < 1e12 => $"{Words.Exact(Significant.RoundUp(bytes / 1e9, 2))} GB",
            _ => "over 1,000 GB",
        };

    private SpacePlan FirstPlan()
    {
        Caps guess = Within(CapGuess.Likely(shelf));
        bool isFinite = double.IsFinite(own.Order) && (shelf.Expires || double.IsFinite(own.Position));
        SpacePlan? whole = isFinite ? new SpacePlan(shelf, own, limits) : null;
        if (whole is not null && (guess == own || (whole.Size.Work <= LightWork && Fits(whole, limits))))
        {
            return whole;
        }

        var generous = new SpacePlan(shelf, Within(new Caps(2 * guess.Order, 2 * guess.Position)), limits);
        if (generous.Size.Work <= Math.Min(TriflingWork, TriflingShare * limits.MaxWork) && Fits(generous, limits))
        {
            leaner = guess;
            return generous;
        }

        // A refusal gives the count for the caps that the user knows, if there are any.
        var likely = new SpacePlan(shelf, guess, limits);
        return Fits(likely, limits) ? likely : whole ?? likely;
    }

    /// <summary>Caps in whole packs and units, and no higher than the shelf's own.</summary>
    private Caps Within(Caps caps)
    {
        double order = Math.Min(own.Order, shelf.RoundUp(caps.Order));
        return new Caps(order, shelf.Expires ? own.Position : Math.Min(own.Position, Math.Max(order, Math.Ceiling(caps.Position))));
    }

    private static bool Fits(SpacePlan plan, SolveLimits limits) =>
        plan.Size.Bytes <= limits.MaxBytes && plan.Size.States < Array.MaxLength / 2 && UsualSweeps * plan.Size.Work <= limits.MaxWork;

    private NoRuleException TooLarge(SpacePlan plan)
    {
        string reason =
            plan.Size.Bytes > limits.MaxBytes
                ? $"which need {Memory(plan.Size.Bytes)} where the limit is {Memory(limits.MaxBytes)}"
                : "and trying every order in each would take too long";
        return ExactChecks.TooLarge(plan.Size, plan.Caps.Order, reason);
    }
}
