using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Perishables.Shelves;

/// <summary>
/// Whole units of one age and price. A negative age is a delivery that is due in so many periods, and 0 is on today's shelf.
/// </summary>
internal readonly record struct WholeLot(int Age, long Quantity, double Price)
{
    /// <summary>An average price is a quotient, so two that are equal may differ by this share.</summary>
    private const double Rounding = 1e-14;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSamePrice(double one, double other) => Math.Abs(one - other) <= Rounding * one;
}

/// <summary>What one size of demand does to a day's stock.</summary>
internal readonly record struct DayOutcome(double Chance, long Sold, long Expired, double Holding);

/// <summary>
/// A day of the pattern, with any stock on hand and on order. It can be filled anew, so that looking one up allocates nothing; a
/// <see cref="Copy"/> serves as a key.
/// </summary>
internal sealed class WholeStock : IEquatable<WholeStock>
{
    /// <summary>Demand that is exceeded with less than this chance is the largest there is.</summary>
    private const double NoChance = 1e-15;

    private readonly List<WholeLot> lots = [];

    public int Day { get; private set; }

    /// <summary>The lots, oldest first. None is empty.</summary>
    public ReadOnlySpan<WholeLot> Lots => CollectionsMarshal.AsSpan(lots);

    public long Position => UnitsFrom(int.MinValue);

    /// <summary>The units of an age or older.</summary>
    public long UnitsFrom(int age)
    {
        long units = 0;
        foreach (WholeLot lot in Lots)
        {
            units += lot.Age >= age ? lot.Quantity : 0;
        }

        return units;
    }

    public WholeStock Copy()
    {
        var copy = new WholeStock { Day = Day };
        copy.lots.AddRange(lots);
        return copy;
    }

    /// <summary>Becomes the morning of a run, rounded to whole units. Gives whether it was whole already.</summary>
    public bool Read(ShelfRun run, WholeShelf shelf)
    {
        (double total, bool isWhole) = (0, true);

        // Rounding the running total keeps the whole within half a unit.
        void Take(int age, double quantity, double price)
        {
            double before = Math.Round(total);
            total += quantity;
            isWhole &= double.IsInteger(quantity);
            Add(new WholeLot(Math.Min(age, shelf.OldestAge), (long)(Math.Round(total) - before), shelf.Remembered(price)));
        }

        Clear(shelf.DayOf(run.Period));
        foreach (HeldLot lot in run.Lots)
        {
            Take(lot.Age, lot.Quantity, lot.UnitPrice);
        }

        for (int wait = 0; wait < run.Pipeline.Horizon; wait++)
        {
            (double placed, double price) = run.Pipeline.PlacedDueIn(wait);
            Take(-wait, run.Pipeline.OpeningDueIn(wait), run.OpeningPrice);
            Take(-wait, placed, price);
        }

        return isWhole;
    }

    /// <summary>Becomes a morning's stock with an order added.</summary>
    public void Order(WholeStock morning, OrderOption order, int leadTime)
    {
        Clear(morning.Day);
        ReadOnlySpan<WholeLot> all = morning.Lots;
        int next = 0;
        for (; next < all.Length && all[next].Age >= -leadTime; next++)
        {
            lots.Add(all[next]);
        }

        Add(new WholeLot(-leadTime, order.Size, order.Price));
        lots.AddRange(all[next..]);
    }

    /// <summary>Becomes in turn each morning that can follow a day's stock, whose order is placed.</summary>
    public IEnumerable<DayOutcome> Follow(WholeStock today, WholeShelf shelf)
    {
        (DemandLaw law, long onShelf) = (shelf.Days[today.Day].Demand, today.UnitsFrom(0));
        long least = law is KnownLaw ? (long)Math.Min(onShelf, law.Mean) : 0;
        double below = 0;
        for (long sold = least; below < 1; sold++)
        {
            double upTo = sold < onShelf ? law.AtMost(sold) : 1;
            upTo = upTo < 1 - NoChance ? upTo : 1;
            if (upTo > below)
            {
                yield return Sell(today, sold, onShelf, shelf) with
                {
                    Chance = upTo - below,
                };
                below = upTo;
            }
        }
    }

    public bool Equals(WholeStock? other) => other is not null && Day == other.Day && Lots.SequenceEqual(other.Lots);

    public override bool Equals(object? obj) => Equals(obj as WholeStock);

    public override int GetHashCode()
    {
        int hash = Day;
        foreach (WholeLot lot in Lots)
        {
            hash = HashCode.Combine(hash, lot.Age, lot.Quantity);
        }

        return hash;
    }

    private DayOutcome Sell(WholeStock today, long sold, long onShelf, WholeShelf shelf)
    {
        Clear(shelf.DayOf(today.Day + 1));
        Unsold unsold = shelf.IsFreshestFirst ? new(0, onShelf - sold) : new(sold, onShelf);
        (long older, long expired, double holding) = (0, 0, 0);
        foreach (WholeLot lot in today.Lots)
        {
            long left = lot.Age < 0 ? lot.Quantity : (long)unsold.Of(older, lot.Quantity);
            older += lot.Quantity;
            if (shelf.Expires && lot.Age == shelf.OldestAge)
            {
                expired += left;
                continue;
            }

            holding += lot.Age < 0 ? 0 : left * shelf.Holding(lot.Age, lot.Price);
            Add(new WholeLot(Math.Min(lot.Age + 1, shelf.OldestAge), left, lot.Price));
        }

        return new DayOutcome(0, sold, expired, holding);
    }

    private void Clear(int day)
    {
        Day = day;
        lots.Clear();
    }

    private void Add(WholeLot lot)
    {
        if (lot.Quantity == 0)
        {
            return;
        }

        if (Lots is [.., var last] && last.Age == lot.Age && WholeLot.IsSamePrice(last.Price, lot.Price))
        {
            lots[^1] = last with { Quantity = last.Quantity + lot.Quantity };
            return;
        }

        lots.Add(lot);
    }
}
