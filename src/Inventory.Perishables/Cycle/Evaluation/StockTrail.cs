using System.Runtime.InteropServices;

namespace Inventory.Perishables.Evaluation;

/// <summary>One path of the stock, forward or backward, that keeps its steps so that any point on it is one short step away.</summary>
internal sealed class StockTrail(StockMarch march, CompiledModel model)
{
    /// <summary>A closed form with one band reaches any time at once, so it has no steps worth keeping.</summary>
    private readonly bool keepsSteps = !model.IsClosedForm || model.Levels.Length > 0;
    private readonly List<Cursor> steps = [];

    public bool IsStarted => steps.Count > 0;

    public Regime Regime => steps[0].Regime;

    public void Start(in Cursor origin)
    {
        steps.Clear();
        steps.Add(origin);
    }

    /// <summary>The path at a time, or where it ran dry, was lost or passed a ceiling if that is sooner.</summary>
    public Cursor At(double time, double ceiling = double.PositiveInfinity)
    {
        ReadOnlySpan<Cursor> kept = CollectionsMarshal.AsSpan(steps);
        int last = kept.Length - 1;
        bool isForward = kept[last].Flow.Time > kept[0].Flow.Time;
        while (last > 0 && (isForward ? kept[last].Flow.Time > time : kept[last].Flow.Time < time))
        {
            last--;
        }

        Cursor cursor = kept[last];
        bool extends = keepsSteps && last == kept.Length - 1;
        cursor.Tries = extends ? cursor.Tries : 0;
        while (cursor.CanMoveTo(time) && !(extends && cursor.Flow.Stock > ceiling))
        {
            march.Step(ref cursor, time, retraces: keepsSteps && !extends && !kept[last + 1].IsLost);
            if (extends)
            {
                steps.Add(cursor);
            }
        }

        return cursor;
    }
}
