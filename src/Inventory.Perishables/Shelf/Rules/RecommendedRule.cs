using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>The recommended rule as tuned for a shelf. It orders by the very code that was tuned, with one stock in every lane.</summary>
internal sealed class RecommendedRule(Lazy<LaneTerms> terms, Settings settings) : IOrderRule
{
    public const string Name = "the recommended rule";

    /// <summary>An order that need not be whole is raised to this many digits, since single precision leaves stray ones.</summary>
    private const int Digits = 5;

    public RecommendedRule(LaneTerms terms, Settings settings)
        : this(new Lazy<LaneTerms>(terms), settings) { }

    public LaneTerms Terms => terms.Value;

    /// <summary>The same rule, which builds its tables again from an equal shelf if it is ever run.</summary>
    public RecommendedRule WithoutTables(Shelf shelf) => Deferred(shelf, settings);

    public double Order(ShelfState today) =>
        Guard.NotNull(today).Workspace(this, static (rule, state) => rule.DeskFor(state)).Order(today.Run);

    public override string ToString() => Name;

    private static RecommendedRule Deferred(Shelf shelf, Settings settings) =>
        new(new Lazy<LaneTerms>(() => new LaneTerms(new ShelfTerms(shelf))), settings);

    private Desk DeskFor(ShelfState state)
    {
        ShelfGuard.RequireLeadTime(state.Shelf, Terms.LeadTime);
        return new Desk(Terms, new ProjectedFamily(Terms, settings));
    }

    /// <summary>The rule's working memory for one run.</summary>
    private sealed class Desk(LaneTerms terms, ProjectedFamily family)
    {
        private readonly LaneMemory lots = new(terms.Nights.Length);
        private readonly LaneMemory spare = new(terms.Nights.Length);
        private readonly LaneMemory pipeline = new(terms.LeadTime + 1);
        private readonly Moments moments = new(terms);
        private readonly OrderLimits limits = new(terms.Shelf);

        public double Order(ShelfRun run)
        {
            int day = run.Period % terms.Days.Length;

            // With no lead time, a lot that came this morning is the same as a delivery that is due with today's order.
            bool hasNewLot = terms.LeadTime == 0 && run.Lots is [.., { Age: 0 }];
            double newLot = hasNewLot ? run.Lots[^1].Quantity : 0;
            ReadOnlySpan<HeldLot> held = hasNewLot ? run.Lots[..^1] : run.Lots;
            var stock = new LaneStock<NarrowLanes>(lots.Of<NarrowLanes>())
            {
                Oldest = held.IsEmpty ? 0 : Math.Min(held[0].Age, terms.Nights.Length - 1),
                Total = NarrowLanes.All((float)(run.OnHand - newLot)),
                Backlog = NarrowLanes.All((float)run.Backlog),
            };
            double upToAge = 0;
            for (int age = 0, next = held.Length - 1; age < stock.Oldest; age++)
            {
                for (; held[next].Age <= age; next--)
                {
                    upToAge += held[next].Quantity;
                }

                stock.UpToAge[age] = NarrowLanes.All((float)upToAge);
            }

            Span<NarrowLanes> due = pipeline.Of<NarrowLanes>();
            for (int wait = 0; wait < due.Length; wait++)
            {
                due[wait] = NarrowLanes.All((float)(run.Pipeline.DueIn(wait) + newLot));
            }

            LateDeliveries? late = LateDeliveries.Of(run, terms, moments, family.Settings.Days[day].Cover);
            return Exact(family.Order(day, stock, due, spare.Of<NarrowLanes>(), late: late).First);
        }

        private double Exact(float order)
        {
            if (order <= 0)
            {
                return 0;
            }

            if (limits.Pack > 0)
            {
                return limits.Pack * Math.Round(order / limits.Pack);
            }

            return terms.IsWhole && float.IsInteger(order) ? order : Significant.RoundUp(order, Digits);
        }
    }
}
