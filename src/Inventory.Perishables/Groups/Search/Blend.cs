using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Groups;

/// <summary>Demands with shares that add up to 1, the largest first.</summary>
internal sealed class Blend(IEnumerable<(Demands Demands, double Share)> parts)
{
    public (Demands Demands, double Share)[] Parts { get; } =
    [.. parts.Where(part => part.Share > 0).OrderByDescending(part => part.Share)];

    public bool IsOnBeat => Parts.All(part => part.Demands.IsOnBeat);

    public double Mean(Func<Demands, double> of) => Parts.Sum(part => part.Share * of(part.Demands));

    public Load LoadOf(int item) => new(Mean(demands => demands[item].Load.Peak), Mean(demands => demands[item].Load.Purchase));

    /// <summary>
    /// One of its picks for each item: the best that keeps the running load within the blend's, or else the one that exceeds it least.
    /// </summary>
    public Pick[] Round(Members members)
    {
        double[] room = [.. members.Limits.Select((limit, c) => Math.Max(0, limit - Mean(demands => demands.Used[c])))];
        var picks = new Pick[members.Count];
        for (int i = 0; i < picks.Length; i++)
        {
            Load mean = LoadOf(i);
            double[] RoomAfter(Pick pick) =>
                [.. members.Group.Capacities.Select((capacity, c) => room[c] + capacity.Take(i, mean) - capacity.Take(i, pick.Load))];
            double Overfill(Pick pick) =>
                RoomAfter(pick).Zip(members.Limits, (left, limit) => Math.Max(0, (-left / limit) - Tolerance.Noise)).Sum();

            picks[i] = Parts.Select(part => part.Demands[i]).MinBy(pick => (Overfill(pick), -pick.Merit))!;
            room = RoomAfter(picks[i]);
        }

        return picks;
    }
}
