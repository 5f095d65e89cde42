namespace Inventory.Perishables.IO;

/// <summary>Turns a row's values into a problem.</summary>
internal static class ItemReader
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
    ];

    private static readonly HashSet<string> Totals = new(
        ["total", "totals", "subtotal", "grand total", "sum"],
        StringComparer.OrdinalIgnoreCase
    );

    public static CatalogueItem Read(RowValues values)
    {
        try
        {
            CheckShape(values);
            return new CatalogueItem(values.Row, values.Sku, ReadProblem(values), values[Column.LeadTime], null) { Notes = Notes(values) };
        }
        catch (Exception error) when (error is InvalidDataException or ArgumentException)
        {
            return new CatalogueItem(
                values.Row,
                values.Sku,
                null,
                null,
                error is ArgumentException bad ? $"Row {values.Row}: {Guard.Reason(bad)}" : error.Message
            );
        }
    }

    private static void CheckShape(RowValues values)
    {
        if (values.IsTooLong)
        {
            throw new InvalidDataException(
                $"Row {values.Row} has more cells than the header. Put quotation marks around any value that contains the delimiter."
            );
        }

        foreach (Column column in Columns.Required.Where(column => !values.Has(column)))
        {
            throw values.Error(column, "a value is required, but the cell is empty.");
        }

        foreach (
            (Column first, Column second) in (ReadOnlySpan<(Column, Column)>)
                [(Column.UnitCost, Column.PriceBreaks), (Column.HoldingCost, Column.HoldingRate)]
        )
        {
            if (values.Has(first) && values.Has(second))
            {
                throw values.Error(second, $"give this or {first.Name()}, not both.");
            }
        }
    }

    private static Problem ReadProblem(RowValues values)
    {
        (double demand, double? price, double? elasticity) = (
            values[Column.Demand].GetValueOrDefault(),
            values[Column.Price],
            values[Column.Elasticity]
        );
        if (elasticity is not null && !(price > 0))
        {
            throw values.Error(Column.Price, "with an elasticity, this must be the price above 0 at which the demand was measured.");
        }

        Bounds prices = Range(values, Column.MinPrice, Column.MaxPrice);
        var model = new InventoryModel
        {
            Demand = elasticity is { } power
                ? Demand.Isoelastic(demand * Math.Pow(price.GetValueOrDefault(), power), power)
                : Demand.Constant(demand),
            Deterioration = ReadDecay(values),
            Holding = values[Column.HoldingRate] is { } share
                ? HoldingCost.ShareOfUnitCost(share)
                : HoldingCost.Constant(values[Column.HoldingCost] ?? 0),
            OrderCost = values[Column.OrderCost].GetValueOrDefault(),
            UnitCost = values.PriceBreaks() ?? UnitCost.Flat(values[Column.UnitCost] ?? 0),
            SpoilageCost = values[Column.SpoilageCost] ?? 0,
            SalvageValue = values[Column.SalvageValue] ?? 0,
            Shortage = ReadShortage(values),
            ProductionRate = values[Column.ProductionRate],
        };
        return new Problem(model, price is null ? Objective.Cost : Objective.Profit)
        {
            Limits = new Limits
            {
                Price = elasticity is null ? Bounds.Between(price, price) : prices,
                OrderQuantity = Range(values, Column.MinOrder, Column.MaxOrder),
                PeakStock = Bounds.Between(null, values[Column.MaxStock]),
                ShelfLife = values[Column.ShelfLife],
                PackSize = values[Column.PackSize],
                CycleStep = values[Column.OrderEvery],
                MinFillRate = values[Column.MinFillRate],
            },
        };
    }

    private static IDeterioration ReadDecay(RowValues values)
    {
        (double rate, double shape, double freshFor) = (
            values[Column.DecayRate] ?? 0,
            values[Column.DecayShape] ?? 1,
            values[Column.FreshFor] ?? 0
        );
        IDeterioration curve =
            shape == 1 || rate == 0 ? Deterioration.Constant(rate)
            : double.IsNormal(Math.Pow(rate, shape)) ? Deterioration.Weibull(Math.Pow(rate, shape), shape)
            : throw values.Error(Column.DecayShape, $"{Words.Exact(shape)} is too steep to compute with this decay_rate.");
        return freshFor > 0 ? curve.After(freshFor) : curve;
    }

    private static Shortage? ReadShortage(RowValues values)
    {
        (double? impatience, double lostSaleCost) = (values[Column.Impatience], values[Column.LostSaleCost] ?? 0);
        return values[Column.BacklogCost] is { } backlogCost
            ? new Shortage
            {
                Backlog = impatience is { } rate ? Backlog.Reciprocal(rate) : Backlog.Full,
                BacklogCost = backlogCost,
                LostSaleCost = lostSaleCost,
            }
            : null;
    }

    private static Bounds Range(RowValues values, Column min, Column max) =>
        (values[min], values[max]) switch
        {
            ({ } low, { } high) when low > high => throw values.Error(
                min,
                $"{Words.Exact(low)} is above {max.Name()}, {Words.Exact(high)}."
            ),
            var (low, high) => Bounds.Between(low, high),
        };

    /// <summary>What was ignored or assumed in a row that could still be planned, each sentence after a space.</summary>
    private static string Notes(RowValues values)
    {
        string notes = values.IsShort ? " The row ends early; its missing cells count as empty." : string.Empty;
        notes += Totals.Contains(values.Sku) ? " If this row only adds up the others, remove it." : string.Empty;
        foreach ((Column column, Column needs) in Dependents)
        {
            notes += values.Has(column) && !values.Has(needs) ? $" {column.Name()} is ignored without {needs.Name()}." : string.Empty;
        }

        if (values[Column.DecayRate] is >= 1 and var rate && !values.IsInPercent(Column.DecayRate))
        {
            notes += $" decay_rate is read as {Words.Percent(rate)} a day; add a % sign if it is a percentage.";
        }

        bool hasUnitCost = values.Has(Column.UnitCost) || values.Has(Column.PriceBreaks);
        notes += hasUnitCost ? string.Empty : " The goods are free, since the row has no unit_cost.";
        notes +=
            values.Has(Column.HoldingCost) || (values.Has(Column.HoldingRate) && hasUnitCost)
                ? string.Empty
                : " Holding is free, since the row has no cost for it.";
        return notes + values.HeaderNote;
    }
}
