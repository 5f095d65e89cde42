namespace Inventory.Perishables.Groups;

/// <summary>What the items choose, each for itself, when the capacities have prices in place of limits.</summary>
internal sealed class Demands
{
    public Demands(Members members, double period, double[] prices, Choice[] choices)
    {
        (Period, Prices, Choices) = (period, prices, choices);
        double delivering = members.Group.OrderCost / period;
        Rent = prices.Zip(members.Limits, (price, limit) => price * limit).Sum();
        (Merit, Bound, Turnover, Ordering) = (-delivering, (Rent * (1 + Numerics.Tolerance.Leeway)) - delivering, delivering, delivering);
        foreach (Choice choice in choices)
        {
            Pick pick = choice.Top;
            Merit += pick.Merit;
            Bound += pick.Bound;
            Turnover += pick.Turnover;
            Ordering += pick.Plan?.PerCycle.Ordering / pick.Plan?.CycleLength ?? 0;
        }

        Used = members.Used(i => this[i].Load);
    }

    /// <summary>The base period at which the deliveries are charged.</summary>
    public double Period { get; }

    public double[] Prices { get; }

    /// <summary>The rent of the whole of every capacity.</summary>
    public double Rent { get; }

    public Choice[] Choices { get; }

    /// <summary>The group's objective with no rent, signed so that more is better.</summary>
    public double Merit { get; }

    /// <summary>
    /// What no plan within the limits can beat: the merit after rent, with the rent of the whole of each capacity given back.
    /// </summary>
    public double Bound { get; }

    /// <summary>The sum of all ledgers per unit time.</summary>
    public double Turnover { get; }

    /// <summary>What orders and deliveries cost per unit time, which is about what the choice of cycles is worth.</summary>
    public double Ordering { get; }

    public double[] Used { get; }

    public bool IsOnBeat => Choices.All(choice => choice.IsOnBeat);

    public bool RunsAway => Choices.Any(choice => choice.Top.Plan is null);

    public Pick this[int item] => Choices[item].Top;
}
