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
        double onPeak = Math.Abs(one.Load.Peak - two.Load.Peak) * Math.Max(rent.Peak, otherRent.Peak),
            onPurchase = Math.Abs(one.Load.Purchase - two.Load.Purchase) * Math.Max(rent.Purchase, otherRent.Purchase);
        if (!(onPeak + onPurchase > 0))
        {
            return null;
        }

        double least = Math.Max(Blur, Leaping * Math.Max(Change(rent.Peak, otherRent.Peak), Change(rent.Purchase, otherRent.Purchase)));
        (Box Below, Box Above)? parts = AtWholeNumber(box, one, two, members[item].Limits, node.Beat)
            ?? AtLoad(box, one, two, onPeak >= onPurchase, least, share);
        return parts is var (below, above) ? new Jump(item, below, above, share * (onPeak + onPurchase)) : null;
    }

    /// <summary>The box split between two plans that differ in tier, packs or multiple, or null if they do not.</summary>
    private static (Box, Box)? AtWholeNumber(Box box, Pick one, Pick two, Limits limits, Beat beat)
    {
        if (one.Plan is not { } first || two.Plan is not { } second)
        {
            return null;
        }

        if (one.Tier != two.Tier)
        {
            double tier = Math.Max(one.Tier, two.Tier);
            return (
                box with
                {
                    Quantity = box.Quantity with { High = UnitCost.JustBelow(tier) },
                },
                box with
                {
                    Quantity = box.Quantity with { Low = tier },
                }
            );
        }

        if (Math.Abs(first.OrderQuantity - second.OrderQuantity) > limits.PackSize / 2)
        {
            return AtQuantity(box, (first.OrderQuantity + second.OrderQuantity) / 2);
        }

        (double apart, double middle) = (Math.Abs(first.CycleLength - second.CycleLength), (first.CycleLength + second.CycleLength) / 2);
        bool differInMultiple =
            beat.Low > 0 && apart > Math.Max(beat.Low / 2, beat.Width * Math.Max(first.CycleLength, second.CycleLength));
        return differInMultiple || apart > limits.CycleStep / 2
            ? (box with { Cycle = box.Cycle with { High = middle } }, box with { Cycle = box.Cycle with { Low = middle } })
            : null;
    }

    /// <summary>
    /// The box split near the blend of two peak stocks or orders, or null if they differ by no more than the least share.
    /// </summary>
    private static (Box, Box)? AtLoad(Box box, Pick one, Pick two, bool isOnPeak, double least, double share)
    {
        double SizeOf(Pick pick) => isOnPeak ? box.Peak.Clamp(pick.Load.Peak) : pick.Plan?.OrderQuantity ?? box.Quantity.Low;
        if (Change(SizeOf(one), SizeOf(two)) <= least)
        {
            return null;
        }

        double at = SizeOf(one) + (Math.Max(Margin, share) * (SizeOf(two) - SizeOf(one)));
        return isOnPeak
            ? (box with { Peak = box.Peak with { High = at } }, box with { Peak = box.Peak with { Low = at } })
            : AtQuantity(box, at);
    }

    private static (Box, Box) AtQuantity(Box box, double at) =>
        (box with { Quantity = box.Quantity with { High = at } }, box with { Quantity = box.Quantity with { Low = at } });
}
