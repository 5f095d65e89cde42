using Inventory.Perishables.Shelves;

namespace Inventory.Perishables.IO;

/// <summary>Puts an item's dated lots on its shelf, by age, and notes all that has to be assumed.</summary>
internal sealed class OpeningStock(Shelf shelf, DateOnly today, DateOnly[] dates, Notes notes)
{
    /// <summary>An order that is late by up to this many days is still expected. A later one must not hold back today's.</summary>
    private const int GraceDays = 2;

    private readonly List<Lot> lots = [];
    private readonly List<Delivery> onOrder = [];
    private readonly List<(double Quantity, DateOnly Expires)> withoutLife = [];

    /// <exception cref="InvalidDataException">A row could not be read.</exception>
    public Stock Of(IEnumerable<StockRow> rows)
    {
        foreach (StockRow row in rows)
        {
            Add(row);
        }

        AddLotsWithoutLife();
        return new Stock { Lots = lots, OnOrder = onOrder };
    }

    private static InvalidDataException Bad(string complaint) => new($"Its stock cannot be read. {complaint}");

    private int DaysUntil(DateOnly date) => date.DayNumber - today.DayNumber;

    private void Add(StockRow row)
    {
        if (row.Error is not null)
        {
            throw Bad(row.Error);
        }

        if (row.Quantity <= 0)
        {
            notes.WarnIf(row.Quantity < 0, $"The stock of {Words.Exact(row.Quantity)} counts as 0.");
            return;
        }

        DateOnly? Date(int? number) => number is { } known ? dates[known] : null;
        (DateOnly? expires, DateOnly? received, DateOnly? due) = (Date(row.Expires), Date(row.Received), Date(row.Due));

        // A lot that was due in the past and has a date of expiry must have come.
        bool hasCome = received is not null || due is null || (due < today && expires is not null);
        if (received > today || !hasCome)
        {
            AddDelivery(row, received ?? due!.Value, received is null ? Column.Due : Column.Received);
        }
        else if (expires is { } last)
        {
            AddByExpiry(row.Quantity, last);
        }
        else
        {
            notes.AddIf(received is null, "Stock with no date is taken as fresh.");
            AddByArrival(row.Quantity, received ?? today);
        }
    }

    private void AddDelivery(StockRow row, DateOnly due, Column column)
    {
        int wait = DaysUntil(due);
        if (wait > ShelfGuard.LongestLeadTime)
        {
            throw Bad($"Row {row.Row}, column {column.Name()}: {due.Iso()} is more than {ShelfGuard.LongestLeadTime} days away.");
        }

        string assumed = wait < -GraceDays ? "not to come" : "to arrive today";
        notes.WarnIf(wait < 0, $"The order of {Figures.Order(row.Quantity)} due on {due.Iso()} is overdue, and is assumed {assumed}.");
        if (wait >= -GraceDays)
        {
            onOrder.Add(new Delivery(row.Quantity, Math.Max(0, wait)));
        }
    }

    private void AddByArrival(double quantity, DateOnly received)
    {
        int age = -DaysUntil(received);
        if (age >= shelf.ShelfLife)
        {
            notes.Alert(
                AlertKind.Expiring,
                $"The lot of {Figures.Order(quantity)} received on {received.Iso()} has expired, and is left out."
            );
            return;
        }

        lots.Add(new Lot(quantity, Math.Min(age, ShelfGuard.OldestLot)));
    }

    private void AddByExpiry(double quantity, DateOnly expires)
    {
        int daysLeft = DaysUntil(expires) + 1;
        if (daysLeft <= 0)
        {
            notes.Alert(AlertKind.Expiring, $"The lot of {Figures.Order(quantity)} expired on {expires.Iso()}, and is left out.");
        }
        else if (shelf.ShelfLife is { } life)
        {
            notes.WarnIf(
                daysLeft > life,
                $"The lot of {Figures.Order(quantity)} that expires on {expires.Iso()} outlasts the shelf_life, and is taken as fresh."
            );
            lots.Add(new Lot(quantity, Math.Max(0, life - daysLeft)));
        }
        else
        {
            withoutLife.Add((quantity, expires));
        }
    }

    /// <summary>Nothing expires on a shelf with no life, so a dated lot counts only for what the mean demand takes of it in time.</summary>
    private void AddLotsWithoutLife()
    {
        (double sold, double demand, int days) = (0, 0, 0);
        foreach ((double quantity, DateOnly expires) in withoutLife.OrderBy(lot => lot.Expires))
        {
            for (; days <= Math.Min(DaysUntil(expires), ShelfGuard.LongestLife); days++)
            {
                demand += shelf.Demand.Mean(days);
            }

            double useful = Math.Clamp(demand - sold, 0, quantity);
            sold += useful;
            lots.Add(new Lot(useful, 0));
            if (useful < quantity)
            {
                notes.Alert(
                    AlertKind.Expiring,
                    $"Of the lot of {Figures.Order(quantity)} that expires on {expires.Iso()}, only the "
                        + $"{Words.Rough(useful)} that should sell by then count."
                );
            }
        }
    }
}
