namespace Inventory.Perishables.Tests;

/// <summary>
/// Discounted value iteration written straight from the model, lot by lot, with a list of every move. It shares nothing with the library's
/// solver. Demand is a table, and the holding cost is given by age and price.
/// </summary>
internal sealed class PlainOptimum
{
    private readonly Shelf shelf;
    private readonly double[][] odds;
    private readonly Func<int, double, double> holding;
    private readonly int days;
    private readonly Dictionary<string, int> numbers = [];
    private readonly List<(int Day, Unit[] Units)> states = [];
    private readonly List<Move[]> moves = [];
    private readonly double discount;
    private readonly double[] values;

    public PlainOptimum(Shelf shelf, double[][] odds, Func<int, double, double> holding, int days, double discount, Stock[] starts)
    {
        (this.shelf, this.odds, this.holding, this.days, this.discount) = (shelf, odds, holding, days, discount);
        Array.ForEach(starts, start => NumberOf(start));
        while (moves.Count < states.Count)
        {
            (int day, Unit[] units) = states[moves.Count];
            moves.Add([.. Orders(day, units.Length).Select(order => MoveOf(day, units, order))]);
        }

        values = new double[states.Count];
        for (double change = 1; change > 1e-12;)
        {
            change = 0;
            for (int state = 0; state < values.Length; state++)
            {
                double value = moves[state].Max(Worth);
                (change, values[state]) = (Math.Max(change, Math.Abs(value - values[state])), value);
            }
        }
    }

    public double Value(Stock start) => values[NumberOf(start)];

    public double Value(Stock start, double order) => Worth(moves[NumberOf(start)].Single(move => move.Order == order));

    private double Worth(Move move) => move.Profit + (discount * move.Next.Sum(next => next.Chance * values[next.State]));

    private int NumberOf(Stock start)
    {
        double price = shelf.UnitCost[0].CostOf(1);
        IEnumerable<Unit> units = start
            .Lots.Select(lot => (lot.Age, lot.Quantity))
            .Concat(start.OnOrder.Select(delivery => (Age: -delivery.DueIn, delivery.Quantity)))
            .SelectMany(lot => Enumerable.Repeat(new Unit(lot.Age, price), (int)lot.Quantity));
        return NumberOf(0, [.. units.OrderByDescending(unit => unit.Age)]);
    }

    private int NumberOf(int day, Unit[] units)
    {
        string key = $"{day} {string.Join(' ', units.Select(unit => $"{unit.Age}:{unit.Price:0.######}"))}";
        if (numbers.TryAdd(key, states.Count))
        {
            states.Add((day, units));
        }

        return numbers[key];
    }

    private IEnumerable<int> Orders(int day, int position)
    {
        double sold = Enumerable
                .Range(day, shelf.LeadTime)
                .Sum(later => odds[later % odds.Length].Select((chance, count) => chance * count).Sum()),
            most = Math.Min(shelf.MaxOrder ?? 99, (shelf.MaxStock ?? 99) - Math.Max(0, position - sold));
        return Enumerable
            .Range(0, 99)
            .Where(order =>
                order == 0
                || (shelf.OrderDays[day] && order <= most + 1e-9 && !(order < shelf.MinOrder) && order % (shelf.PackSize ?? 1) == 0)
            );
    }

    private Move MoveOf(int day, Unit[] units, int order)
    {
        // With no life, the holding costs of these tests are level from this age on.
        const int SteadyAge = 2;
        double paid = shelf.UnitCost[day].CostOf(order),
            profit = order > 0 ? -paid - shelf.OrderCost[day] : 0;
        Unit[] all =
            [.. units.Concat(Enumerable.Repeat(new Unit(-shelf.LeadTime, paid / order), order)).OrderByDescending(unit => unit.Age)],
            onShelf = [.. all.Where(unit => unit.Age >= 0)];
        List<(int, double)> next = [];
        foreach ((double chance, int demand) in odds[day % odds.Length].Select((chance, demand) => (chance, demand)))
        {
            Unit[] left = [.. shelf.FreshestFirst == 1 ? onShelf.SkipLast(demand) : onShelf.Skip(demand)],
                kept = [.. left.Where(unit => !(unit.Age + 1 >= shelf.ShelfLife))];
            int sold = onShelf.Length - left.Length;
            double waste = (shelf.SpoilageCost - shelf.SalvageValue) * (left.Length - kept.Length);
            profit +=
                chance
                * ((shelf.Price * sold) - (shelf.LostSaleCost * (demand - sold)) - waste - kept.Sum(unit => holding(unit.Age, unit.Price)));
            IEnumerable<Unit> older = kept.Concat(all.Where(unit => unit.Age < 0))
                .Select(unit => unit with { Age = Math.Min(unit.Age + 1, shelf.ShelfLife ?? SteadyAge) });
            next.Add((NumberOf((day + 1) % days, [.. older]), chance));
        }

        return new Move(order, profit, [.. next]);
    }

    private readonly record struct Unit(int Age, double Price);

    private sealed record Move(int Order, double Profit, (int State, double Chance)[] Next);
}

/// <summary>A user's own demand: a table for each period.</summary>
internal sealed class TablesDemand(double[][] odds) : IDailyDemand
{
    public int RepeatsEvery => odds.Length;

    public double Quantile(int period, double probability)
    {
        (double[] table, int count) = (odds[period % odds.Length], 0);
        for (double upTo = table[0]; upTo < probability && count < table.Length - 1; upTo += table[count])
        {
            count++;
        }

        return count;
    }
}
