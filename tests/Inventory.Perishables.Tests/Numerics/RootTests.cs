using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Tests.Numerics;

public class RootTests
{
    [Theory]
    [InlineData(1e-10)]
    [InlineData(1e10)]
    public void A_root_does_not_depend_on_the_size_of_the_function(double size) =>
        Find(x => size * ((x * x) - 2), 0, 5).ShouldBeNear(Math.Sqrt(2), 1e-15);

    [Fact]
    public void An_infinite_end_is_allowed() => Find(x => Math.Log(x) - 1, 0, 100).ShouldBeNear(Math.E, 1e-15);

    [Theory]
    [InlineData(0.3)]
    [InlineData(1e-9)]
    public void A_jump_gives_the_last_point_below_zero(double at) =>
        Find(x => x < at ? -1 : 1, 0, 1).Should().BeLessThan(at).And.BeGreaterThan(at * (1 - 1e-14));

    [Fact]
    public void A_rising_function_gives_its_first_root_or_the_end_that_it_never_leaves()
    {
        static double Rising(Func<double, double> f, double high) => Roots.OfRising(f, (g, x) => g(x), 0, high, guess: 0.01, 1e-14);

        Rising(x => Math.Sin(x) - 0.5, 100).ShouldBeNear(Math.PI / 6, 1e-13);
        Rising(x => x + 1, 100).Should().Be(0);
        Rising(x => -1 - Math.Exp(-x), 100).Should().Be(100);
        Rising(x => -1, double.PositiveInfinity).Should().Be(double.PositiveInfinity);
    }

    [Theory]
    [InlineData(1e-12)]
    [InlineData(7e15)]
    public void A_magnitude_is_found_within_a_third(double unit) =>
        Roots.Magnitude(unit, (u, x) => Math.Pow(x / u, 3), double.PositiveInfinity).ShouldBeNear(unit, 0.3);

    private static double Find(Func<double, double> f, double a, double b) => Roots.Find(f, (g, x) => g(x), a, f(a), b, f(b), 0);
}
