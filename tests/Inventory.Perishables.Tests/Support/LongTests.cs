using System.Globalization;

namespace Inventory.Perishables.Tests;

/// <summary>The switch for the long audits and the large published cases: LONG_TESTS=1. A larger number multiplies the audits.</summary>
internal static class LongTests
{
    public static int Scale { get; } =
        Environment.GetEnvironmentVariable("LONG_TESTS") is { Length: > 0 } text ? int.Parse(text, CultureInfo.InvariantCulture) : 0;

    public static string? WhySkipped => Scale > 0 ? null : "Set LONG_TESTS=1 to run it.";

    /// <summary>The number of cases that an audit draws.</summary>
    public static int Count(int quick, int full) => Scale > 0 ? Scale * full : quick;
}

internal sealed class LongTheoryAttribute : TheoryAttribute
{
    public LongTheoryAttribute() => Skip = LongTests.WhySkipped;
}

internal sealed class LongFactAttribute : FactAttribute
{
    public LongFactAttribute() => Skip = LongTests.WhySkipped;
}
