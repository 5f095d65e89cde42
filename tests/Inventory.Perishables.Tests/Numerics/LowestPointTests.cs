using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Tests.Numerics;

public class LowestPointTests
{
    [Fact]
    public void Three_planes_meet_at_their_lowest_point()
    {
        var lowest = new LowestPoint([(0, [-1, 0]), (-1, [0, -1]), (4, [1, 1]), (-9, [0, 0])], [-5, -5], [5, 5]);

        lowest.Height.Should().BeApproximately(1, 1e-12);
        lowest.Point.Should().Equal([1.0, 2], (actual, expected) => Math.Abs(actual - expected) < 1e-12);
        lowest.Weights.Should().Equal([1.0 / 3, 1.0 / 3, 1.0 / 3, 0], (actual, expected) => Math.Abs(actual - expected) < 1e-12);
    }

    [Fact]
    public void One_plane_is_lowest_in_a_corner()
    {
        var lowest = new LowestPoint([(1, [2, -3])], [-1, -2], [4, 5]);

        lowest.Point.Should().Equal(4, -2);
        lowest.Height.Should().Be(1 - 8 - 6);
    }
}
