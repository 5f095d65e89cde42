namespace Inventory.Perishables.Shelves;

/// <summary>A schedule that meets every limit on orders, with what it brings.</summary>
/// <param name="Quantities">The delivery of each stage.</param>
/// <param name="Profit">Its profit.</param>
/// <param name="Unmet">The demand that finds no stock.</param>
/// <param name="Turnover">Its revenue and costs together, against which a difference in profit is reckoned.</param>
/// <param name="ShortageCost">The part of that which is lost sales or backlog.</param>
internal sealed record Draft(double[] Quantities, double Profit, double Unmet, double Turnover, double ShortageCost)
{
    /// <summary>The schedule that orders what is wished for, as far as the limits allow.</summary>
    public static Draft Of(Horizon horizon, ReadOnlySpan<double> wishes)
    {
        var course = new Course(horizon);
        course.RunTo(0);
        return From(horizon, course, 0, wishes.ToArray());
    }

    /// <summary>The same from the morning of a stage on. It uses up the course, and takes the wishes for its own.</summary>
    public static Draft From(Horizon horizon, Course course, int first, double[] wishes)
    {
        for (int index = first; index < wishes.Length; index++)
        {
            Stage stage = horizon.Stages[index];
            wishes[index] = stage.IsGiven ? stage.Offers[0].Least : Allowed(horizon, wishes[index], course.Room(stage));
            course.Receive(stage, wishes[index]);
            course.RunTo(index + 1);
        }

        return new Draft(
            wishes,
            course.Profit,
            course.Unmet,
            course.Revenue + Math.Abs(course.Revenue - course.Profit),
            course.ShortageCost
        );
    }

    private static double Allowed(Horizon horizon, double wish, double room)
    {
        OrderLimits limits = horizon.Terms.Limits;
        double order = wish > horizon.Dust ? Math.Min(room, limits.RoundUp(Math.Max(wish, limits.Smallest))) : 0;
        return order > horizon.Dust ? order : 0;
    }
}
