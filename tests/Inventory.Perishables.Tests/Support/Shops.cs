using System.Globalization;
using System.Text;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests;

/// <summary>Invented shops as text. Their sales end on the Sunday before <see cref="Today"/>.</summary>
internal static class Shops
{
    public const int Days = 140;

    public static readonly DateOnly Today = new(2026, 12, 21);

    public static MemoryStream Stream(string text) => new(Encoding.UTF8.GetBytes(text));

    /// <summary>Long sales, from what each item sells on each day since the first. Day 0 is a Monday, and a 0 has no row.</summary>
    public static string Sales(params (string Sku, Func<int, double> Sold)[] items) =>
        "date,sku,quantity\n"
        + string.Concat(
            from day in Enumerable.Range(0, Days)
            from item in items
            let sold = item.Sold(day)
            where sold != 0
            select string.Create(CultureInfo.InvariantCulture, $"{Today.AddDays(day - Days):yyyy-MM-dd},{item.Sku},{sold}\n")
        );

    public static Catalogue Open(string items, string? sales = null, string? stock = null, DateOnly? today = null) =>
        new(
            Stream(items),
            new CatalogueOptions
            {
                Sales = sales is null ? null : new SalesHistory(Stream(sales)),
                Stock = stock is null ? null : new StockCount(Stream(stock)),
                Today = today ?? (sales is null ? Today : null),
            }
        );
}
