namespace Inventory.Perishables.Shelves;

/// <summary>A direction in which settings can change, with the step that a search has reached along it.</summary>
/// <param name="firstStep">The step to try first.</param>
/// <param name="apply">The settings after a step, which may be negative.</param>
internal sealed class Move(float firstStep, Func<Settings, float, Settings> apply)
{
    public float FirstStep { get; } = firstStep;

    public float Step { get; set; } = firstStep;

    /// <summary>Whether the move only turns something on or off, and ignores its step.</summary>
    public bool IsSwitch => FirstStep == 0;

    public Settings Apply(Settings settings, float step) => apply(settings, step);
}
