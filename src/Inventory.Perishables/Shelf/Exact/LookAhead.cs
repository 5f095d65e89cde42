using System.Runtime.InteropServices;

namespace Inventory.Perishables.Shelves;

/// <summary>The best order for a stock, and the stock's value under the best orders.</summary>
internal readonly record struct BestOrder(OrderOption Order, double Value);

/// <summary>How far an unusual stock is followed.</summary>
/// <param name="NoChance">A stock that is reached with less than this chance is taken to have a typical value.</param>
/// <param name="MostSteps">The steps after which the search gives up, for this stock and all later ones of a run.</param>
internal sealed record Sight(double NoChance, long MostSteps)
{
    /// <summary>For a present value: to its rounding, within some seconds.</summary>
    public static Sight Full { get; } = new(1e-15, 100_000_000);

    /// <summary>For an order, which can then be wrong only where another is as good to about eight digits.</summary>
    public static Sight Order { get; } = Full with { NoChance = 1e-9 };

    /// <summary>For a recommendation: within a few milliseconds.</summary>
    public static Sight Quick { get; } = Order with { MostSteps = 30_000 };
}

/// <summary>
/// Finds the best order for any stock, for one thread. The states are those that the shelf's own orders lead to. Another stock, such as a
/// lot above the cap or a late delivery, is followed through every order and demand until it has become one of them.
/// </summary>
internal sealed class LookAhead(ValueTable table, Sight sight, CancellationToken cancellationToken)
{
    /// <summary>The decision for a stock that was reached with this chance is hardly touched by those left out, and is kept.</summary>
    private const double FairChance = 1e-3;

    /// <summary>Decisions are forgotten at this number, some tens of megabytes.</summary>
    private const int MostKept = 200_000;

    /// <summary>The most stocks to follow on one day, some hundreds of megabytes.</summary>
    private const int MostFollowed = 1_000_000;

    private readonly WholeShelf shelf = table.Shelf;
    private readonly Dictionary<WholeStock, BestOrder> known = [];
    private readonly WholeStock ordered = new();
    private readonly WholeStock next = new();
    private readonly double[] worths = new double[table.Plan.Menus.Max(menu => menu.Length)];
    private long steps;

    /// <summary>The decision, or null if the stock is so unusual that following it takes too many steps.</summary>
    public BestOrder? Decide(WholeStock morning)
    {
        if (known.TryGetValue(morning, out BestOrder decision))
        {
            return decision;
        }

        return Keep(morning.Copy(), Choose(morning, tomorrow: null)) ?? (steps > sight.MostSteps ? null : Follow(morning.Copy()));
    }

    /// <summary>The number of orders that a morning allows, from the start of its menu.</summary>
    public int OrdersOpenTo(WholeStock morning)
    {
        // The library's own cap leaves out a delivery that is due after today's order, which cannot stand in for it.
        (OrderOption[] menu, long position) = (table.Plan.Menus[morning.Day], morning.Position);
        double room = table.Plan.Caps.Position - morning.UnitsFrom(-shelf.LeadTime);
        int count = 1;
        while (count < menu.Length && position <= menu[count].HighestPosition && menu[count].Size <= room)
        {
            count++;
        }

        return count;
    }

    private BestOrder? Follow(WholeStock morning)
    {
        List<Dictionary<WholeStock, Prospect>> days = [new() { [morning] = new Prospect(1, 0) }];
        while (days[^1].Count > 0)
        {
            if (After(days[^1]) is not { } tomorrow)
            {
                return null;
            }

            days.Add(tomorrow);
        }

        BestOrder? decision = null;
        for (int day = days.Count - 2; day >= 0; day--)
        {
            foreach (WholeStock stock in days[day].Keys)
            {
                cancellationToken.ThrowIfCancellationRequested();
                ref Prospect prospect = ref CollectionsMarshal.GetValueRefOrNullRef(days[day], stock);
                decision =
                    prospect.Chance < sight.NoChance ? new BestOrder(default, table.TypicalValue(stock.Day)) : Choose(stock, days[day + 1]);
                prospect.Value = decision!.Value.Value;
                Keep(stock, prospect.Chance >= FairChance ? decision : null);
            }
        }

        return decision;
    }

    /// <summary>The mornings that follow those orders of a day that do not lead to a state.</summary>
    private Dictionary<WholeStock, Prospect>? After(Dictionary<WholeStock, Prospect> today)
    {
        Dictionary<WholeStock, Prospect> tomorrow = [];
        foreach ((WholeStock morning, Prospect prospect) in today.Where(entry => entry.Value.Chance >= sight.NoChance))
        {
            cancellationToken.ThrowIfCancellationRequested();
            foreach (OrderOption order in table.Plan.Menus[morning.Day].AsSpan(0, OrdersOpenTo(morning)))
            {
                ordered.Order(morning, order, shelf.LeadTime);
                steps++;
                foreach (DayOutcome outcome in table.ValueAfterOrder(ordered) is null ? next.Follow(ordered, shelf) : [])
                {
                    steps++;
                    if (table.ValueBeforeOrder(next) is null)
                    {
                        bool isKnown = tomorrow.TryGetValue(next, out Prospect before);
                        double chance = before.Chance + (shelf.DiscountFactor * prospect.Chance * outcome.Chance);
                        tomorrow[isKnown ? next : next.Copy()] = new Prospect(Math.Min(1, chance), 0);
                    }
                }
            }

            if (steps > sight.MostSteps || tomorrow.Count > MostFollowed)
            {
                return null;
            }
        }

        return tomorrow;
    }

    /// <summary>The smallest of the best orders, or null if one leads to no state and tomorrow's values are not given.</summary>
    private BestOrder? Choose(WholeStock morning, Dictionary<WholeStock, Prospect>? tomorrow)
    {
        (OrderOption[] menu, int count, double best) = (table.Plan.Menus[morning.Day], OrdersOpenTo(morning), double.NegativeInfinity);
        for (int i = 0; i < count; i++)
        {
            ordered.Order(morning, menu[i], shelf.LeadTime);
            double? value = table.ValueAfterOrder(ordered);
            if (value is null && tomorrow is null)
            {
                return null;
            }

            worths[i] = (value ?? Expected(tomorrow!)) - menu[i].Cost;
            best = Math.Max(best, worths[i]);
        }

        return new BestOrder(menu[Array.FindIndex(worths, worth => worth >= best - table.Tie)], best);
    }

    private double Expected(Dictionary<WholeStock, Prospect> tomorrow)
    {
        double sum = -table.ProfitRate - (shelf.Shelf.LostSaleCost * shelf.Days[ordered.Day].Demand.ExactMean);
        foreach (DayOutcome outcome in next.Follow(ordered, shelf))
        {
            double profit = (shelf.SaleValue * outcome.Sold) - (shelf.WasteCost * outcome.Expired) - outcome.Holding;
            sum += outcome.Chance * (profit + (shelf.DiscountFactor * (table.ValueBeforeOrder(next) ?? tomorrow[next].Value)));
        }

        return sum;
    }

    private BestOrder? Keep(WholeStock stock, BestOrder? decision)
    {
        if (known.Count == MostKept)
        {
            known.Clear();
        }

        if (decision is { } found)
        {
            known[stock] = found;
        }

        return decision;
    }

    private record struct Prospect(double Chance, double Value);
}
