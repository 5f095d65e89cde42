using System.Runtime.InteropServices;

namespace Inventory.Perishables.IO;

/// <summary>One item's sales on one day.</summary>
/// <param name="Day">The number of the date: the reader's at first, and in the end <see cref="DateOnly.DayNumber"/>.</param>
/// <param name="IsSoldOut">Whether any row says so.</param>
/// <param name="IsUnknown">Whether a row could not be read, so that the day's total is not known.</param>
/// <param name="Quantity">The sales less the returns.</param>
[StructLayout(LayoutKind.Auto)]
internal readonly record struct Sale(int Day, bool IsSoldOut, bool IsUnknown, double Quantity)
{
    /// <summary>A sale and its return leave this share of themselves in rounding.</summary>
    private const double Rounding = 1e-12;

    public Sale Plus(Sale other)
    {
        double sum = Quantity + other.Quantity;
        return new(
            Day,
            IsSoldOut || other.IsSoldOut,
            IsUnknown || other.IsUnknown,
            Math.Abs(sum) <= Rounding * Math.Abs(Quantity) ? 0 : sum
        );
    }
}

/// <summary>One item's sales, added up by day. Only days that have a row take memory, so a date far from the rest costs nothing.</summary>
internal sealed class ItemSales
{
    private readonly List<Sale> sales = [];

    public ReadOnlySpan<Sale> Days => CollectionsMarshal.AsSpan(sales);

    /// <summary>The rows of this item that could not be read.</summary>
    public BadRows Bad { get; } = new();

    /// <summary>How many rows were added to another of the same day, besides a 0 to a 0 or a 1 to a 1.</summary>
    public long Merges { get; private set; }

    /// <summary>How many of those had the very same quantity.</summary>
    public long Repeats { get; private set; }

    /// <summary>The sales of one item that a file spells in several ways.</summary>
    public static ItemSales Together(ItemSales[] spellings)
    {
        if (spellings is [var only])
        {
            return only;
        }

        var all = new ItemSales();
        foreach (ItemSales spelling in spellings)
        {
            all.sales.AddRange(spelling.sales);
            all.Bad.Add(spelling.Bad.First, spelling.Bad.Count);
        }

        all.AddUp();
        return all;
    }

    public void Add(Sale sale)
    {
        if (sales is [.., var last] && last.Day == sale.Day)
        {
            sales[^1] = Merged(last, sale);
            return;
        }

        // Receipts in no order are added up whenever the list is full, and it grows only if that frees less than half.
        if (sales.Count == sales.Capacity)
        {
            AddUp();
            sales.EnsureCapacity(2 * sales.Count);
        }

        sales.Add(sale);
    }

    /// <summary>Puts the days in order under their true numbers, without those that have none.</summary>
    public void Renumber(int?[] dayNumbers)
    {
        sales.RemoveAll(sale => dayNumbers[sale.Day] is null);
        foreach (ref Sale sale in CollectionsMarshal.AsSpan(sales))
        {
            sale = sale with { Day = dayNumbers[sale.Day]!.Value };
        }

        AddUp();
        sales.Capacity = sales.Count;
    }

    private Sale Merged(Sale earlier, Sale later)
    {
        bool isSame = earlier.Quantity == later.Quantity;
        Merges += isSame && later.Quantity is 0 or 1 ? 0 : 1;
        Repeats += isSame && later.Quantity is not (0 or 1) ? 1 : 0;
        return earlier.Plus(later);
    }

    private void AddUp()
    {
        sales.Sort(static (one, other) => one.Day.CompareTo(other.Day));
        int kept = 0;
        for (int next = 0; next < sales.Count; next++)
        {
            bool isSameDay = kept > 0 && sales[kept - 1].Day == sales[next].Day;
            kept += isSameDay ? 0 : 1;
            sales[kept - 1] = isSameDay ? Merged(sales[kept - 1], sales[next]) : sales[next];
        }

        sales.RemoveRange(kept, sales.Count - kept);
    }
}

/// <summary>A count of rows that could not be read, and the complaint about the first.</summary>
internal sealed class BadRows
{
    public long Count { get; private set; }

    public string? First { get; private set; }

    public void Add(string? complaint, long rows = 1) => (Count, First) = (Count + rows, First ?? complaint);
}
