using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>What one night does to a lot.</summary>
/// <param name="Keeps">The share that lasts.</param>
/// <param name="Holding">The holding cost of each unit that lasts, apart from any share of its price.</param>
internal readonly record struct Night(double Keeps, double Holding);

/// <summary>A shelf's decay and holding cost, integrated over each period of a lot's life as far as they are asked for.</summary>
internal sealed class AgeTable
{
    private readonly IDeterioration deterioration;
    private readonly IHoldingCost holding;
    private readonly double[] holdingBreakpoints;
    private readonly Antiderivative? decayTable;
    private readonly int life;
    private readonly int lastAge;
    private Night[] nights = new Night[16];
    private int known;

    public AgeTable(Shelf shelf)
    {
        (deterioration, holding, life) = (shelf.Deterioration, shelf.Holding, shelf.ShelfLife ?? int.MaxValue);
        if (double.IsFinite(deterioration.Life) && !(shelf.ShelfLife <= deterioration.Life))
        {
            throw Guard.BadField(
                $"ShelfLife must be at most the deterioration's life, {Words.Number(deterioration.Life)}, but was {(shelf.ShelfLife is { } given ? Words.Exact(given) : "omitted")}.",
                nameof(Shelf.ShelfLife)
            );
        }

        HoldingShare = Guard.NonNegative(holding.ShareOfUnitCost, nameof(IHoldingCost.ShareOfUnitCost));
        holdingBreakpoints = Breaks.Merge(holding.Breakpoints, []);
        double[] decayBreakpoints = Breaks.Merge(deterioration.Breakpoints, []);
        double pastLastBreak = Math.BitIncrement(decayBreakpoints.LastOrDefault());
        if (deterioration.Integral(0) is null || deterioration.Integral(pastLastBreak) is null)
        {
            decayTable = new Antiderivative(DecayRate, decayBreakpoints, Unlimited());
        }

        double lastBreak = Math.Max(decayBreakpoints.LastOrDefault(), holdingBreakpoints.LastOrDefault());
        bool settles = shelf.ShelfLife is null && deterioration.IsStepwise && holding.IsStepwise && lastBreak < ShelfGuard.LongestLife;
        SteadyAge = settles ? (int)Math.Ceiling(lastBreak) : null;
        lastAge = SteadyAge ?? ShelfGuard.OldestLot;
    }

    /// <summary>The holding cost of a night as a share of the lot's average price.</summary>
    public double HoldingShare { get; }

    /// <summary>The age from which all nights are alike, if there is one.</summary>
    public int? SteadyAge { get; }

    public Night this[int age] => UpTo(age)[Math.Min(age, lastAge)];

    /// <summary>The nights from age 0 on: at least up to an age, or else up to the one that stands for all later ones.</summary>
    public ReadOnlySpan<Night> UpTo(int age)
    {
        if (known <= Math.Min(age, lastAge))
        {
            Extend(Math.Min(age, lastAge));
        }

        return nights.AsSpan(0, known);
    }

    /// <summary>Each integral here spans one period and limits its own steps, so a long run needs no limit on their number.</summary>
    private static WorkBudget Unlimited() => new(long.MaxValue, CancellationToken.None);

    private static double Checked(double rate, string part, double age) =>
        rate >= 0
            ? rate
            : throw Guard.BadField(
                $"{part} gave the rate {Words.Exact(rate)} at age {Words.Exact(age)}; a rate must be a number, 0 or more. "
                    + "Correct it, or give a shelf life that ends sooner.",
                part
            );

    private void Extend(int age)
    {
        if (age >= nights.Length)
        {
            Array.Resize(ref nights, 2 * age);
        }

        for (; known <= age; known++)
        {
            nights[known] = Integrate(known);
        }
    }

    private Night Integrate(int age)
    {
        if (age + 1 >= life)
        {
            return new Night(0, 0);
        }

        var night = new Night(Keeps(age), HoldingOver(age));
        return double.IsFinite(night.Keeps + night.Holding)
            ? night
            : throw new NotConvergedException($"The decay or the holding cost cannot be integrated from age {age} to {age + 1}.");
    }

    private double Keeps(int age)
    {
        // A part with its own integral is never asked for its rate otherwise, and a rate that falls below 0 must not pass.
        DecayRate(Math.BitDecrement(age + 1.0));
        double after = DecayIntegral(age + 1);
        return double.IsPositiveInfinity(after) ? 0 : Math.Exp(Math.Min(0, DecayIntegral(age) - after));
    }

    private double HoldingOver(int age)
    {
        Triple sum = default;
        for (double from = age, to; from < age + 1; from = to)
        {
            to = Breaks.Next(holdingBreakpoints, from, age + 1);
            sum = holding.IsStepwise
                ? sum + new Triple((to - from) * HoldingRate((from + to) / 2), 0, 0)
                : Quadrature.Add(sum, this, static (table, time) => new Triple(table.HoldingRate(time), 0, 0), from, to, Unlimited());
        }

        return sum.A;
    }

    private double DecayIntegral(double age) => decayTable?.At(age) ?? deterioration.Integral(age) ?? double.NaN;

    private double DecayRate(double age) => Checked(deterioration.Rate(age), nameof(Shelf.Deterioration), age);

    private double HoldingRate(double age) => Checked(holding.Rate(age), nameof(Shelf.Holding), age);
}
