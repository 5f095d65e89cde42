namespace Inventory.Perishables.Shelves;

/// <summary>The exact long-run figures of the optimal rule on a small shelf, from the chance of each stock that it leads to.</summary>
internal static class SteadyState
{
    /// <summary>The chances have settled when a pattern moves them by less than this in all.</summary>
    private const double Settled = 1e-11;

    /// <summary>The share of the way that the chances move in a pattern. Less than all of it lets a periodic chain settle.</summary>
    private const double DampedShare = 0.8;

    /// <summary>Moves that are listed, and moves that are followed, in a millisecond or two each.</summary>
    private const int MostMoves = 25_000;
    private const long MostSteps = 3_000_000;

    /// <summary>What an average period brings, or null if finding it would take long.</summary>
    public static Tally? Of(ValueTable table, CancellationToken cancellationToken)
    {
        if (Chain(table, cancellationToken) is not { } states)
        {
            return null;
        }

        int days = table.Shelf.Days.Length,
            moves = states.Sum(state => state.Moves.Length);
        int[][] byDay =
        [
            .. Enumerable.Range(0, days).Select(day => Enumerable.Range(0, states.Count).Where(i => states[i].Day == day).ToArray()),
        ];
        double[] chances = new double[states.Count];
        chances[0] = 1;
        for (long steps = 0; steps < MostSteps; steps += moves + states.Count)
        {
            if (Advance(states, byDay, ref chances) < Settled)
            {
                return Tally.Sum(states.Select((state, i) => state.Period.Times(chances[i] / days))) with { Periods = 1 };
            }
        }

        return null;
    }

    /// <summary>Carries the chances of day 0 through a pattern, and gives how far they moved.</summary>
    private static double Advance(List<State> states, int[][] byDay, ref double[] chances)
    {
        double[] after = new double[chances.Length];
        for (int day = 0; day < byDay.Length; day++)
        {
            foreach (int state in byDay[day])
            {
                double chance = day == 0 ? chances[state] : after[state];
                foreach ((int to, double share) in states[state].Moves)
                {
                    after[to] += chance * share;
                }
            }
        }

        double moved = 0;
        foreach (int state in byDay[0])
        {
            moved += Math.Abs(after[state] - chances[state]);
            after[state] = chances[state] + (DampedShare * (after[state] - chances[state]));
        }

        chances = after;
        return moved;
    }

    /// <summary>The mornings that follow an empty shelf.</summary>
    private static List<State>? Chain(ValueTable table, CancellationToken cancellationToken)
    {
        (WholeShelf shelf, var lookAhead) = (table.Shelf, new LookAhead(table, Sight.Quick, cancellationToken));
        (WholeStock ordered, WholeStock next) = (new(), new());
        List<WholeStock> mornings = [new()];
        Dictionary<WholeStock, int> numbers = new() { [mornings[0]] = 0 };
        (List<State> states, List<(int, double)> moves, int listed) = ([], [], 0);
        for (; states.Count < mornings.Count && listed < MostMoves; listed += moves.Count)
        {
            WholeStock morning = mornings[states.Count];
            OrderOption order = lookAhead.Decide(morning)!.Value.Order;
            Tally period = Placing(order, shelf.Days[morning.Day]);
            ordered.Order(morning, order, shelf.LeadTime);
            moves.Clear();
            foreach ((double chance, long sold, long expired, double holding) in next.Follow(ordered, shelf))
            {
                if (!numbers.TryGetValue(next, out int number))
                {
                    mornings.Add(next.Copy());
                    numbers[mornings[^1]] = number = numbers.Count;
                }

                moves.Add((number, chance));
                period.SoldFromStock += chance * sold;
                period.Expired += chance * expired;
                period.Holding += chance * holding;
            }

            states.Add(new State(morning.Day, period with { Unmet = Math.Max(0, period.Demanded - period.SoldFromStock) }, [.. moves]));
        }

        return states.Count == mornings.Count ? states : null;
    }

    private static Tally Placing(OrderOption order, DayTerms day) =>
        new()
        {
            Demanded = day.Demand.ExactMean,
            Orders = Math.Sign(order.Size),
            Ordered = order.Size,
            Received = order.Size,
            Ordering = Math.Sign(order.Size) * day.OrderCost,
            Purchase = day.UnitCost.CostOf(order.Size),
        };

    private sealed record State(int Day, Tally Period, (int To, double Chance)[] Moves);
}
