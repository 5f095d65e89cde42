namespace Inventory.Perishables;

/// <summary>One property of <see cref="Limits"/>. Verdicts, scenario JSON and reports all read the table of these.</summary>
/// <param name="Kind">Which it is.</param>
/// <param name="Words">What a report calls it.</param>
/// <param name="Measure">The value in a plan that it applies to.</param>
/// <param name="Get">Reads it. A single number is a fixed range.</param>
/// <param name="With">Sets it.</param>
/// <param name="Relation">How it holds a plan, if it is a single number and not a range.</param>
internal sealed record LimitField(
    LimitKind Kind,
    string Words,
    Func<Plan, double> Measure,
    Func<Limits, Bounds> Get,
    Func<Limits, Bounds, Limits> With,
    LimitRelation? Relation = null
)
{
    public static IReadOnlyList<LimitField> All { get; } =
    [
        new(LimitKind.Price, "price", p => p.Price, l => l.Price, (l, b) => l with { Price = b }),
        new(LimitKind.CycleLength, "cycle length", p => p.CycleLength, l => l.CycleLength, (l, b) => l with { CycleLength = b }),
        new(LimitKind.StockoutTime, "stock-out time", p => p.StockoutTime, l => l.StockoutTime, (l, b) => l with { StockoutTime = b }),
        new(LimitKind.OrderQuantity, "order quantity", p => p.OrderQuantity, l => l.OrderQuantity, (l, b) => l with { OrderQuantity = b }),
        new(LimitKind.PeakStock, "peak stock", p => p.PeakStock, l => l.PeakStock, (l, b) => l with { PeakStock = b }),
        new(
            LimitKind.ShelfLife,
            "shelf life of",
            p => p.StockoutTime,
            l => Fixed(l.ShelfLife),
            (l, b) => l with { ShelfLife = b.Min },
            LimitRelation.AtMost
        ),
        new(
            LimitKind.PackSize,
            "packs of",
            p => p.OrderQuantity,
            l => Fixed(l.PackSize),
            (l, b) => l with { PackSize = b.Min },
            LimitRelation.MultipleOf
        ),
        new(
            LimitKind.CycleStep,
            "cycle in steps of",
            p => p.CycleLength,
            l => Fixed(l.CycleStep),
            (l, b) => l with { CycleStep = b.Min },
            LimitRelation.MultipleOf
        ),
        new(
            LimitKind.MinFillRate,
            "fill rate at least",
            p => p.FillRate,
            l => Fixed(l.MinFillRate),
            (l, b) => l with { MinFillRate = b.Min },
            LimitRelation.AtLeast
        ),
        new(LimitKind.Leftover, "leftover", p => p.Leftover, l => l.Leftover, (l, b) => l with { Leftover = b }),
        new(
            LimitKind.PreservationSpend,
            "preservation spend",
            p => p.PreservationSpend,
            l => l.PreservationSpend,
            (l, b) => l with { PreservationSpend = b }
        ),
    ];

    /// <summary>Its name in messages and in scenario JSON.</summary>
    public string Name => NameOf(Kind);

    public static string NameOf(LimitKind kind) => $"{char.ToLowerInvariant(kind.ToString()[0])}{kind.ToString()[1..]}";

    /// <summary>The field of a kind, or null if that kind is not among the <see cref="Limits"/>.</summary>
    public static LimitField? Of(LimitKind kind) => All.FirstOrDefault(field => field.Kind == kind);

    public static Bounds Fixed(double? value) => Bounds.Between(value, value);
}
