using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>The quantities that a search tries at one stage.</summary>
internal sealed class OrderChoices(Horizon horizon, Stage stage, LotPath path, Polyline after)
{
    /// <summary>With more counts of packs than this, only those next to a corner of the value are tried.</summary>
    private const int MostPackCounts = 400;

    private readonly double pack = horizon.Terms.Limits.Pack;
    private readonly List<double> quantities = [];

    /// <summary>Whether every quantity that could be of use has been among them so far.</summary>
    public bool AreComplete { get; private set; } = true;

    /// <summary>The quantities for a course, whose lots reach a point in delivered units. They hold until the next call.</summary>
    public List<double> For(Course course, double reached)
    {
        quantities.Clear();
        if (stage.IsGiven)
        {
            quantities.Add(stage.Offers[0].Least);
            return quantities;
        }

        quantities.Add(0);
        double room = course.Room(stage);
        foreach (Offer offer in stage.Offers)
        {
            double most = Math.Min(offer.Most, room),
                counts = pack > 0 ? 1 + Math.Round((most - offer.Least) / pack) : double.PositiveInfinity;
            if (counts <= MostPackCounts)
            {
                AddPacks(offer.Least, counts);
            }
            else if (most >= offer.Least)
            {
                AreComplete &= most == offer.Least;
                AddCorners(reached, offer.Least, most);
            }
        }

        return quantities;
    }

    private void AddPacks(double least, double counts)
    {
        for (int count = 0; count < counts; count++)
        {
            quantities.Add(pack * (Math.Round(least / pack) + count));
        }
    }

    /// <summary>The value is linear in the quantity between its corners, so the best quantity is one of them or an end.</summary>
    private void AddCorners(double reached, double least, double most)
    {
        void Add(double quantity)
        {
            if (quantity > horizon.Dust && quantity >= least && quantity <= most)
            {
                quantities.Add(quantity);
            }
        }

        void AddNear(double quantity)
        {
            if (pack > 0)
            {
                Add(pack * Math.Floor(quantity / pack));
            }

            Add(pack > 0 ? pack * Math.Ceiling(quantity / pack) : quantity);
        }

        Add(least);
        Add(most);
        foreach (double units in path.Units)
        {
            AddNear(units - reached);
            if (!horizon.IsInOrder)
            {
                // Customers who pick by date leave the old stock, so a lot may have to last on its own.
                AddNear(units - Math.Min(0, reached));
            }
        }

        double last = path.FrontAt(reached + most);
        for (int i = after.FirstReaching(path.FrontAt(reached + least)); i < after.Count && after.Segments[i].X1 <= last; i++)
        {
            AddNear(path.UnitsAt(after.Segments[i].X1) - reached);
        }
    }
}
