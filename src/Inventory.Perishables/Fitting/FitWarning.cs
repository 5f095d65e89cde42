namespace Inventory.Perishables;

/// <summary>The reasons to doubt a fit.</summary>
public enum FitWarningKind
{
    /// <summary>There are few observations, or few of them spoiled.</summary>
    LittleData,

    /// <summary>The curve explains the data poorly.</summary>
    WeakFit,

    /// <summary>The data do not pin a parameter down.</summary>
    Uncertain,

    /// <summary>A curve could not be fitted, and is missing from the comparison.</summary>
    CurveLeftOut,

    /// <summary>Sales rise with the price.</summary>
    RisesWithPrice,

    /// <summary>The elasticity is 1 or less, so a higher price always earns more.</summary>
    Inelastic,

    /// <summary>The item has sold nothing for unusually long. If chance cannot explain it, the forecast is 0.</summary>
    StoppedSelling,

    /// <summary>Most recent days sold out, so the sales say little of how high demand is.</summary>
    OftenSoldOut,

    /// <summary>A recent day sold far more than any around it, and was lowered.</summary>
    FreakDay,
}

/// <summary>A reason to doubt a fit, as data and as a sentence.</summary>
public sealed record FitWarning
{
    internal FitWarning(FitWarningKind kind, string message) => (Kind, Message) = (kind, message);

    /// <summary>The kind of doubt.</summary>
    public FitWarningKind Kind { get; }

    /// <summary>What is doubtful, and what to do.</summary>
    public string Message { get; }

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
