namespace Inventory.Perishables.IO;

/// <summary>The reasons for which a buyer should look at an item.</summary>
public enum AlertKind
{
    /// <summary>The row is wrong, or its limits cannot be met, so there is no order.</summary>
    NoPlan,

    /// <summary>Stock has expired, or is likely to before it sells.</summary>
    Expiring,

    /// <summary>The item is likely to run out.</summary>
    StockOut,

    /// <summary>The item loses money, or is better not ordered.</summary>
    DoesNotPay,

    /// <summary>The item has stopped selling, or may have.</summary>
    StoppedSelling,

    /// <summary>The sales or the stock leave room for doubt, such as a short history or an overdue order.</summary>
    Doubt,
}

/// <summary>Something about an item that needs attention, as data and as a sentence.</summary>
public sealed record Alert
{
    internal Alert(AlertKind kind, string message) => (Kind, Message) = (kind, message);

    /// <summary>The kind of matter.</summary>
    public AlertKind Kind { get; }

    /// <summary>What the matter is.</summary>
    public string Message { get; }

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;

    internal static Alert OfLoss(double profitRate) => new(AlertKind.DoesNotPay, $"It loses {Figures.Money(-profitRate)} a day.");
}
