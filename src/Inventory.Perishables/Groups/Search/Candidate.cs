namespace Inventory.Perishables.Groups;

/// <summary>A pick for each item, which meet all limits together. If one is a runaway, their merit is only approached.</summary>
internal sealed class Candidate(Members members, double period, Pick[] picks, double[] used)
{
    public double Period => period;

    public Pick[] Picks => picks;

    public double[] Used => used;

    public bool RunsAway => picks.Any(pick => pick.Plan is null);

    public double Merit { get; } = picks.Sum(pick => pick.Merit) - (members.Group.OrderCost / period);

    public double Turnover { get; } = picks.Sum(pick => pick.Turnover) + (members.Group.OrderCost / period);
}
