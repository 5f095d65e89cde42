using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Groups;

/// <summary>The items of a group, and what they take of its capacities together.</summary>
internal sealed class Members
{
    private readonly Member[] all;

    public Members(ItemGroup group, WorkBudget budget)
    {
        (Group, Effort, Limits) = (group, new Effort(budget), [.. group.Capacities.Select(capacity => capacity.Limit)]);
        all = [.. group.Items.Select(item => new Member(item, Effort))];
    }

    public ItemGroup Group { get; }

    public Effort Effort { get; }

    /// <summary>The limit of each capacity.</summary>
    public double[] Limits { get; }

    public int Count => all.Length;

    public Member this[int item] => all[item];

    public IEnumerable<int> Indices => Enumerable.Range(0, Count);

    /// <summary>What an item pays for its load at a price for each capacity.</summary>
    public Load RentOf(int item, double[] prices)
    {
        Load rent = default;
        for (int c = 0; c < prices.Length; c++)
        {
            Capacity capacity = Group.Capacities[c];
            rent = rent.With(capacity.Of, rent[capacity.Of] + (prices[c] * capacity.WeightOf(item)));
        }

        return rent;
    }

    /// <summary>The box in which an item takes at most a multiple of the whole of each capacity.</summary>
    public Box Within(int item, double multiple) => Box.Any.Under(Room(item, default, c => multiple * Limits[c]));

    /// <summary>The most that an item may take, if it has a load and is given some more of each capacity.</summary>
    public Load Room(int item, Load load, Func<int, double> more)
    {
        Load room = Load.Endless;
        for (int c = 0; c < Limits.Length; c++)
        {
            (CapacityMeasure of, double weight) = (Group.Capacities[c].Of, Group.Capacities[c].WeightOf(item));
            room = weight > 0 ? room.With(of, Math.Min(room[of], load[of] + (more(c) / weight))) : room;
        }

        return room;
    }

    /// <summary>How much of each capacity the items' loads take.</summary>
    public double[] Used(Func<int, Load> loadOf) => [.. Group.Capacities.Select(capacity => Indices.Sum(i => capacity.Take(i, loadOf(i))))];

    public bool Fit(double[] used) => used.Zip(Limits).All(each => each.First <= each.Second * (1 + Tolerance.Leeway));

    /// <summary>Every item's own choice at some prices, or null if one has none.</summary>
    /// <param name="beat">The base periods.</param>
    /// <param name="boxOf">Each item's ranges.</param>
    /// <param name="prices">The price of each capacity.</param>
    /// <param name="wider">Any answer on a beat that includes this one.</param>
    public Demands? At(Beat beat, Func<int, Box> boxOf, double[] prices, Demands? wider = null)
    {
        var choices = new Choice[Count];
        for (int i = 0; i < Count; i++)
        {
            if (Choice.Of(all[i], beat, boxOf(i), RentOf(i, prices), wider?.Choices[i]) is not { } choice)
            {
                return null;
            }

            choices[i] = choice;
        }

        return new Demands(this, beat.High, prices, choices);
    }
}
