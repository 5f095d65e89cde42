namespace Inventory.Perishables.IO;

/// <summary>What can be wrong or doubtful in a catalogue's row, although each of its cells can be read.</summary>
internal static class RowChecks
{
    /// <summary>Columns that mean nothing without another.</summary>
    private static readonly (Column Column, Column Needs)[] Dependents =
    [
        (Column.MinPrice, Column.Elasticity),
        (Column.MaxPrice, Column.Elasticity),
        (Column.DecayShape, Column.DecayRate),
        (Column.FreshFor, Column.DecayRate),
        (Column.LostSaleCost, Column.BacklogCost),
        (Column.Impatience, Column.BacklogCost),
        (Column.InterestEarned, Column.CreditDays),
        (Column.InterestPaid, Column.CreditDays),
        (Column.OwnCapacity, Column.RentedHoldingCost),
        (Column.RentedHoldingCost, Column.OwnCapacity),
        (Column.DeliveryCost, Column.Supplier),
    ];

    private static readonly (Column First, Column Second)[] Alternatives =
    [
        (Column.UnitCost, Column.PriceBreaks),
        (Column.HoldingCost, Column.HoldingRate),
    ];

    public static void RequireSense(RowValues values)
    {
        string sku = values.Text(Column.Sku);
        if (TotalRows.IsLabel(sku) && !TotalRows.CouldBeName(sku))
        {
            throw values.Error(Column.Sku, $"'{Spelling.Shorten(sku)}' names a total and not an item. Remove the row.");
        }

        // Only the supplier uses this cell, so it is read here for the row to report a bad one.
        _ = values[Column.DeliveryCost];
        foreach ((Column first, Column second) in Alternatives.Where(pair => values.Has(pair.First) && values.Has(pair.Second)))
        {
            throw values.Error(second, $"give this or {first.Name()}, not both.");
        }
    }

    /// <summary>Notes what was ignored or assumed in a row that could still be planned.</summary>
    /// <param name="values">The row.</param>
    /// <param name="notes">Where to note it.</param>
    /// <param name="shelf">The row's shelf, or null if it is planned as a cycle.</param>
    public static void Note(RowValues values, Notes notes, Shelf? shelf)
    {
        notes.AddIf(values.IsShort, "The row ends early; its missing cells count as empty.");
        notes.AddIf(TotalRows.IsLabel(values.Sku), "If this row only adds up the others, remove it.");
        notes.AddIf(
            values.IsEncodingGuessed && LooksGarbled(values.Sku),
            "The name looks garbled by the file's encoding: save it as UTF-8."
        );
        Column[] uncounted = shelf is null ? [] : Array.FindAll(Columns.OfTerms, values.Has);
        if (uncounted.Length > 0)
        {
            notes.Add($"Day by day, {Words.List(uncounted.Select(Columns.Name))} {(uncounted.Length == 1 ? "is" : "are")} not counted.");
        }

        bool isCreditIdle =
            shelf is null
            && values[Column.CreditDays] > 0
            && !(values[Column.DiscountRate] > 0 || values[Column.InterestEarned] > 0 || values[Column.InterestPaid] > 0);
        notes.AddIf(isCreditIdle, "credit_days changes nothing without interest_earned, interest_paid or discount_rate.");
        notes.AddIf(
            shelf is null && values[Column.CreditDays] > 0 && values[Column.InterestEarned] > 0 && !values.Has(Column.Price),
            "interest_earned is ignored without price."
        );
        foreach ((Column column, Column needs) in Dependents)
        {
            bool worksAlone = column == Column.LostSaleCost && shelf is not null;
            if (values.Has(column) && !values.Has(needs) && !worksAlone && !uncounted.Contains(column))
            {
                notes.Add($"{column.Name()} is ignored without {needs.Name()}.");
            }
        }

        if (values[Column.DecayRate] is >= 1 and var rate && !values.IsInPercent(Column.DecayRate))
        {
            notes.Add($"decay_rate is read as {Words.Percent(rate)} a day; add a % sign if it is a percentage.");
        }

        if (shelf is null || ItemShelf.HasDemand(shelf))
        {
            NoteWhatIsFree(values, notes, shelf);
        }

        notes.AddIf(values.Header.Note.Length > 0, values.Header.Note);
    }

    private static void NoteWhatIsFree(RowValues values, Notes notes, Shelf? shelf)
    {
        bool hasUnitCost = values.Has(Column.UnitCost) || values.Has(Column.PriceBreaks),
            paysToHold = values.Has(Column.HoldingCost) || (values.Has(Column.HoldingRate) && hasUnitCost);
        const string Free = "The goods are free, since the row has no unit_cost.";
        notes.WarnIf(!hasUnitCost && shelf?.Price > 0, Free);
        notes.AddIf(!hasUnitCost && !(shelf?.Price > 0), Free);
        notes.AddIf(shelf is not null && !values.Has(Column.LeadTime), "With no lead_time, an order arrives before that day's customers.");
        notes.AddIf(shelf is null && !paysToHold, "Holding is free, since the row has no cost for it.");
    }

    /// <summary>Text of another code page, read as Windows-1252, has signs inside its words or long runs of accents.</summary>
    private static bool LooksGarbled(string name)
    {
        bool IsForeign(int i) => i < name.Length && !char.IsAscii(name[i]);
        bool IsSignInWord(int i) =>
            !char.IsLetter(name[i]) && name[i] is not ('’' or '–' or '\u00A0') && i + 1 < name.Length && char.IsLetter(name[i + 1]);
        return Enumerable.Range(0, name.Length).Any(i => IsForeign(i) && (IsSignInWord(i) || (IsForeign(i + 1) && IsForeign(i + 2))));
    }
}
