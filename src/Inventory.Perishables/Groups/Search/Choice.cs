using Inventory.Perishables.Optimization;

namespace Inventory.Perishables.Groups;

/// <summary>
/// One item's best pick on a beat. It is found best first: a range of cycles whose best is off the beat is cut at that gap. The ranges are
/// kept, so that a narrower beat starts where this one ended.
/// </summary>
internal sealed class Choice
{
    /// <summary>An item in whole packs may never land on a narrow beat, so the cutting pauses after this many cuts.</summary>
    private const int MostCuts = 64;

    private const double NearlyAll = 0.99;

    private readonly (Interval Cycles, Pick Best)[] ranges;
    private readonly Box box;
    private readonly Load rent;

    private Choice((Interval, Pick)[] ranges, Box box, Load rent, Pick top, bool isOnBeat) =>
        (this.ranges, this.box, this.rent, Top, IsOnBeat) = (ranges, box, rent, top, isOnBeat);

    /// <summary>A pick that none on the beat can better.</summary>
    public Pick Top { get; }

    /// <summary>Whether that pick is on the beat itself, and not only a bound.</summary>
    public bool IsOnBeat { get; }

    /// <summary>The choice, or null if the item has no plan on the beat.</summary>
    /// <param name="member">The item.</param>
    /// <param name="beat">The base periods.</param>
    /// <param name="box">The item's ranges.</param>
    /// <param name="rent">What it pays for its load.</param>
    /// <param name="wider">Any choice on a beat that includes this one.</param>
    /// <param name="mostCuts">The cuts after which to pause.</param>
    public static Choice? Of(Member member, Beat beat, Box box, Load rent, Choice? wider = null, int mostCuts = MostCuts)
    {
        bool canResume = wider is not null && wider.rent == rent && wider.box == box;
        if (canResume && wider!.IsOnBeat && Fits(wider.Top, beat))
        {
            return wider;
        }

        List<(Interval Cycles, Pick Best)> ranges = canResume ? [.. wider!.ranges] : [];
        void Add(Interval cycles)
        {
            Interval trimmed = beat.Trim(cycles);
            if (!trimmed.IsEmpty && member.Solve(box with { Cycle = trimmed }, rent) is { } best && !IsFluke(member, beat, best))
            {
                ranges.Add((trimmed, best));
            }
        }

        if (!canResume)
        {
            Add(box.Cycle);
        }

        for (int cuts = 0; ranges.Count > 0; cuts++)
        {
            (Interval cycles, Pick top) = ranges.MaxBy(range => range.Best.Bound);
            bool isOnBeat = top.Plan is null ? beat.Trim(cycles) == cycles : Fits(top, beat);
            if (isOnBeat || cuts == mostCuts)
            {
                return new Choice([.. ranges], box, rent, top, isOnBeat);
            }

            ranges.Remove((cycles, top));
            if (top.Plan is { CycleLength: var gap })
            {
                Add(cycles with { High = gap });
                Add(cycles with { Low = gap });
            }
            else
            {
                Add(cycles);
            }
        }

        return null;
    }

    /// <summary>An order that nearly all spoils is so many packs that it can be whole on the beat by the leeway alone.</summary>
    private static bool IsFluke(Member member, Beat beat, Pick pick) =>
        beat.Low > 0 && member.Limits.PackSize is not null && pick.Plan?.WasteShare > NearlyAll;

    private static bool Fits(Pick pick, Beat beat) => pick.Plan is { } plan && beat.Has(plan.CycleLength);
}
