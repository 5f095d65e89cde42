namespace Inventory.Perishables.Tests;

/// <summary>A theory that needs Chromium or Chrome on the PATH, and is skipped without one.</summary>
internal sealed class BrowserTheoryAttribute : TheoryAttribute
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    public BrowserTheoryAttribute() => Skip = Browser is null ? "There is no Chromium or Chrome on the PATH." : null;

    public static string? Browser { get; } =
        (
            from folder in (Environment.GetEnvironmentVariable("PATH") ?? string.Empty).Split(Path.PathSeparator)
            from name in Names
            select Path.Combine(folder, name)
        ).FirstOrDefault(File.Exists);
}
