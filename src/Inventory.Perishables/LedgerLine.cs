namespace Inventory.Perishables;

/// <summary>One line of a <see cref="Ledger"/>. Scenario JSON, tables and charts all read the table of these.</summary>
/// <param name="Name">Its name in scenario JSON.</param>
/// <param name="Words">What a report calls it.</param>
/// <param name="Of">Reads it.</param>
/// <param name="With">Sets it.</param>
internal sealed record LedgerLine(string Name, string Words, Func<Ledger, double> Of, Func<Ledger, double, Ledger> With)
{
    /// <summary>The lines that a cycle and a shelf have in common.</summary>
    public static IReadOnlyList<LedgerLine> Common { get; } =
    [
        new("revenue", "revenue", l => l.Revenue, (l, x) => l with { Revenue = x }) { IsIncome = true },
        new("salvage", "salvage", l => l.Salvage, (l, x) => l with { Salvage = x }) { IsIncome = true },
        new("ordering", "ordering", l => l.Ordering, (l, x) => l with { Ordering = x }),
        new("purchase", "purchase", l => l.Purchase, (l, x) => l with { Purchase = x }),
        new("holding", "holding", l => l.Holding, (l, x) => l with { Holding = x }),
        new("spoilage", "spoilage", l => l.Spoilage, (l, x) => l with { Spoilage = x }),
        new("backlog", "backlog", l => l.Backlog, (l, x) => l with { Backlog = x }),
        new("lostSales", "lost sales", l => l.LostSales, (l, x) => l with { LostSales = x }),
    ];

    public static IReadOnlyList<LedgerLine> All { get; } =
    [
        .. Common,
        new("overhead", "overhead", l => l.Overhead, (l, x) => l with { Overhead = x }) { WordsWithSpend = "overhead and preservation" },
        new("clearance", "clearance", l => l.Clearance, (l, x) => l with { Clearance = x }) { IsIncome = true },
        new("interestEarned", "interest earned", l => l.InterestEarned, (l, x) => l with { InterestEarned = x }) { IsIncome = true },
        new("interestPaid", "interest paid", l => l.InterestPaid, (l, x) => l with { InterestPaid = x }),
        new("carbon", "carbon", l => l.Carbon, (l, x) => l with { Carbon = x }),
    ];

    public bool IsIncome { get; init; }

    /// <summary>What a report calls it when it holds a preservation spend too.</summary>
    public string? WordsWithSpend { get; init; }
}
