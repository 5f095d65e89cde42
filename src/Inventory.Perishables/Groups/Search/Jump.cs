using Inventory.Perishables.Optimization;

namespace Inventory.Perishables.Groups;

/// <summary>
/// An item that leaps from one plan to another at the best prices, as from one pack or multiple to the next. A blend of the two is no plan,
/// so the bound stays loose until the search takes them apart.
/// </summary>
/// <param name="Item">Which item.</param>
/// <param name="Below">Its box up to the gap.</param>
/// <param name="Above">Its box from there.</param>
/// <param name="Rent">The rent on the difference, for the smaller share of the blend.</param>
internal sealed record Jump(int Item, Box Below, Box Above, double Rent)
{
    /// <summary>A load that changes this many times as much as the prices do, each as a share, has not merely followed them.</summary>
    private const double Leaping = 10;

    /// <summary>A difference below this share may be no more than how roughly a flat optimum is located.</summary>
    private const double Blur = 1e-4;

    /// <summary>A box is split no nearer to either plan than this share of the gap, so that both parts shrink.</summary>
    private const double Margin = 0.1;

    /// <summary>The jump with the most rent, or null if there is none.</summary>
    public static Jump? In(Node node, Members members)
    {
        (Demands Demands, double Share)[] blend = node.Pricing.Blend.Parts;
        (Demands main, double mainShare) = blend[0];
        return (
            from other in blend.Skip(1)
            from item in members.Indices
            select Between(node, members, item, main, other.Demands, other.Share / (mainShare + other.Share))
        ).MaxBy(jump => jump?.Rent);
    }

    /// <summary>The node's parts on either side of the gap.</summary>
    public Node?[] Split(Node node) =>
        [.. new[] { Below, Above }.Select(box => node.Part(node.Beat, [.. node.Boxes[..Item], box, .. node.Boxes[(Item + 1)..]]))];

    private static double Change(double one, double other) => one == other ? 0 : Math.Abs(one - other) / Math.Max(one, other);

    private static Jump? Between(Node node, Members members, int item, Demands main, Demands other, double share)
    {
        (Pick one, Pick two, Box box) = (main[item], other[item], node.Boxes[item]);
        (Load rent, Load otherRent) = (members.RentOf(item, main.Prices), members.RentOf(item, other.Prices));
        var higher = new Load(Math.Max(rent.Peak, otherRent.Peak), Math.Max(rent.Purchase, otherRent.Purchase));
        var gap = new Load(Math.Abs(one.Load.Peak - two.Load.Peak), Math.Abs(one.Load.Purchase - two.Load.Purchase));
        double money = share * gap.Times(higher);
        if (!(money > 0))
        {
            return null;
        }

        (Interval Below, Interval Above) Cut(Interval range, double from, double to, double along)
        {
            double at = from + (Math.Clamp(along, Margin, 1 - Margin) * (to - from));
            return (range with { High = at }, range with { Low = at });
        }

        Jump OnQuantity((Interval Below, Interval Above) cut) =>
            new(item, box with { Quantity = cut.Below }, box with { Quantity = cut.Above }, money);

        (double quantity, double otherQuantity) = (
            one.Plan?.OrderQuantity ?? box.Quantity.Low,
            two.Plan?.OrderQuantity ?? box.Quantity.Low
        );
        if (one.Plan is { CycleLength: var cycle } && two.Plan is { CycleLength: var otherCycle })
        {
            Limits limits = members[item].Limits;
            if (one.Tier != two.Tier)
            {
                double tier = Math.Max(one.Tier, two.Tier);
                return OnQuantity((box.Quantity with { High = tier * (1 - (2 * UnitCost.Reach)) }, box.Quantity with { Low = tier }));
            }

            if (Math.Abs(quantity - otherQuantity) > limits.PackSize / 2)
            {
                return OnQuantity(Cut(box.Quantity, quantity, otherQuantity, share));
            }

            double apart = Math.Abs(cycle - otherCycle);
            if (
                apart > limits.CycleStep / 2
                || (node.Beat.Low > 0 && apart > Math.Max(node.Beat.Low / 2, node.Beat.Width * Math.Max(cycle, otherCycle)))
            )
            {
                (Interval below, Interval above) = Cut(box.Cycle, cycle, otherCycle, 0.5);
                return new Jump(item, box with { Cycle = below }, box with { Cycle = above }, money);
            }
        }

        bool isOnPeak = gap.Peak * higher.Peak >= gap.Purchase * higher.Purchase;
        (double from, double to) = isOnPeak ? (box.Peak.Clamp(one.Load.Peak), box.Peak.Clamp(two.Load.Peak)) : (quantity, otherQuantity);
        double priceChange = Math.Max(Change(rent.Peak, otherRent.Peak), Change(rent.Purchase, otherRent.Purchase));
        if (Change(from, to) <= Math.Max(Blur, Leaping * priceChange))
        {
            return null;
        }

        (Interval low, Interval high) = Cut(isOnPeak ? box.Peak : box.Quantity, from, to, share);
        return isOnPeak ? new Jump(item, box with { Peak = low }, box with { Peak = high }, money) : OnQuantity((low, high));
    }
}
