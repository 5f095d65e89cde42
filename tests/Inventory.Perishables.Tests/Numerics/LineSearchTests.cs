using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Tests.Numerics;

public class LineSearchTests
{
    private static readonly Causes Causes = new(Low: 1, High: 2, Horizon: 3);

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1)]
    [InlineData(3e7)]
    public void A_smooth_peak_is_found_on_any_scale(double unit)
    {
        Sample best = Maximize(x => -(9 * unit / x) - (x / unit), scale: unit);

        best.X.ShouldBeNear(3 * unit, 1e-7);
        best.Value.ShouldBeNear(-6, 1e-13);
    }

    [Fact]
    public void A_peak_on_a_kink_is_found_to_the_tolerance_of_its_value() =>
        Maximize(x => 5 - Math.Abs(x - 1.7)).Value.ShouldBeNear(5, 1e-10);

    [Fact]
    public void The_higher_of_two_peaks_wins_though_the_scan_starts_on_the_lower()
    {
        static double Bump(double x, double at) => Math.Exp(-Math.Pow(Math.Log(x / at), 2) * 2);

        Maximize(x => Bump(x, 1) + (1.01 * Bump(x, 40)) - (1e-9 * (x + (1 / x)))).X.ShouldBeNear(40, 1e-4);
    }

    [Fact]
    public void A_rise_without_end_is_a_limit_and_hides_no_peak()
    {
        Sample best = Maximize(x => 7 - (1 / x));

        best.Limit.ShouldBeNear(7, 1e-9);
        best.Cause.Should().Be(Causes.High);
        best.Value.Should().BeLessThan(best.Limit);
        Maximize(x => 7 - x).Cause.Should().Be(Causes.Low);
    }

    [Fact]
    public void A_rise_into_what_cannot_be_computed_is_not_a_peak()
    {
        Sample best = Maximize(x => x < 50 ? x : double.NaN, high: 1000);

        best.Cause.Should().Be(Causes.Horizon);
        best.Limit.Should().BeGreaterThan(best.Value);
    }

    [Theory]
    [InlineData(2.9, 3)]
    [InlineData(3.0001, 3.0001)]
    [InlineData(2.9999, 3)]
    [InlineData(11, 11)]
    public void A_floor_moves_the_peak_only_if_it_is_above_it(double floor, double expected) =>
        Maximize(x => -(9 / x) - x, x => new(-1, -1, -1, 1 - (x / floor))).X.ShouldBeNear(expected, 1e-6);

    [Fact]
    public void The_one_point_between_a_floor_and_an_equal_cap_is_found() =>
        Maximize(x => -x, x => new(-1, (x / 5.3) - 1, -1, 1 - (x / 5.3))).X.ShouldBeNear(5.3, 1e-12);

    [Fact]
    public void A_narrow_gap_in_one_constraint_is_found_between_rungs() =>
        Maximize(x => x, x => new(Math.Pow(Math.Log(x / 2.7), 2) - 1e-4, -1, -1, -1)).X.ShouldBeNear(2.7 * Math.Exp(0.01), 1e-9);

    [Fact]
    public void A_line_with_no_feasible_point_says_how_near_it_comes()
    {
        Sample best = Maximize(x => x, x => new(-1, -1, -1, 1 - (x / 10)), high: 8);

        best.IsFeasible.Should().BeFalse();
        best.Slacks[3].ShouldBeNear(0.2, 1e-12);
    }

    private static Sample Maximize(
        Func<double, double> f,
        Func<double, Slacks>? slacks = null,
        double scale = 1,
        double high = double.PositiveInfinity
    )
    {
        var ladder = new Ladder(new double[Ladder.Capacity], 0, high, lowIsOpen: true) { IsAverage = true };
        ladder.Spread(scale);
        return LineSearch.Maximize(new Line(f, slacks), ladder, Causes, double.NegativeInfinity);
    }

    private sealed class Line(Func<double, double> f, Func<double, Slacks>? slacks) : ILine
    {
        public Sample Probe(double x, double bar) =>
            new()
            {
                Value = f(x),
                Size = Math.Abs(f(x)),
                Limit = double.NegativeInfinity,
                Slacks = slacks?.Invoke(x) ?? Slacks.None,
            };
    }
}
