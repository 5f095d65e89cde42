using Inventory.Perishables.IO;

namespace Inventory.Samples.Planner;

/// <summary>Lines that are shown together.</summary>
/// <param name="Lines">The lines.</param>
/// <param name="Title">What stands above them, if anything.</param>
/// <param name="Summary">What follows them, if anything.</param>
internal sealed record Section(IEnumerable<Line> Lines, string? Title = null, string? Summary = null)
{
    /// <summary>A supplier's rows and totals. The verdict that its rows share is given once.</summary>
    public static Section Of(SupplierOrders supplier)
    {
        Line Own(Line line) =>
            supplier.Message is { } shared && line.Message.StartsWith(shared, StringComparison.Ordinal)
                ? line with
                {
                    Message = line.Message[shared.Length..].TrimStart(),
                    IsAllNews = true,
                }
                : line;

        return new(
            supplier.Plans.Select(Line.Of).Select(Own),
            $"== {supplier.Name ?? "No supplier"} ==",
            $"{supplier} {supplier.Message}".TrimEnd()
        );
    }
}
