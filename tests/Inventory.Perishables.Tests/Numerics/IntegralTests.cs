using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Tests.Numerics;

public class IntegralTests
{
    [Fact]
    public void A_running_integral_is_exact_for_a_polynomial()
    {
        double[] integrals = new double[GaussPanel.Size],
            points = [.. GaussPanel.Points];

        GaussPanel.RunningIntegral([.. points.Select(u => 16 * Math.Pow(u, 15))], integrals);

        integrals.Should().Equal(points, (integral, u) => Math.Abs(integral - Math.Pow(u, 16)) < 1e-14);
    }

    [Fact]
    public void A_jump_beyond_the_outermost_node_shows_in_the_misfit() =>
        GaussPanel.Misfit([.. GaussPanel.Points.ToArray().Select(u => u < 0.9999 ? 1.0 : 2)]).ShouldBeNear(1, 1e-12);

    [Theory]
    [InlineData(3)]
    [InlineData(1e9)]
    public void Three_integrals_reach_their_accuracy_over_any_length(double length)
    {
        Triple sum = Quadrature.Add(
            default,
            0,
            (_, x) => new(Math.Exp(-x), 1 / (1 + x), x < 1.234 ? 1 : 0),
            0,
            length,
            WorkBudget.Standard()
        );

        sum.A.ShouldBeNear(1 - Math.Exp(-length), 1e-12);
        sum.B.ShouldBeNear(Math.Log(1 + length), 1e-12);
        sum.C.ShouldBeNear(1.234, 1e-10);
    }

    [Fact]
    public void An_integral_that_cannot_be_found_is_not_a_number() =>
        Quadrature.Add(default, 0, (_, x) => new(1 + Math.Sin(1e7 * x), 0, 0), 0, 1, WorkBudget.Standard()).A.Should().Be(double.NaN);

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.41)]
    [InlineData(2.5)]
    public void An_antiderivative_follows_a_power_that_starts_at_a_breakpoint(double shape)
    {
        var table = new Antiderivative(x => x <= 2 ? 0 : shape * Math.Pow(x - 2, shape - 1), [2], WorkBudget.Standard());

        foreach (double x in (double[])[9, 2.001, 30])
        {
            table.At(x).ShouldBeNear(Math.Pow(x - 2, shape), 1e-9);
        }
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(1e9)]
    public void A_panel_system_follows_a_settled_solution_however_stiff(double drain)
    {
        // y = 1 + u² solves y′ = 2u + drain·(1 + u²) − drain·y.
        double[] points = [.. GaussPanel.Points],
            found = new double[GaussPanel.Size];

        PanelSystem.Solve(1, [.. points.Select(u => (2 * u) + (drain * (1 + (u * u))))], [.. points.Select(_ => drain)], found);

        found[..GaussPanel.Order].Should().Equal(points[..GaussPanel.Order], (y, u) => Math.Abs(y - 1 - (u * u)) < 1e-12);
    }

    [Theory]
    [InlineData(1e-12)]
    [InlineData(0.072)]
    [InlineData(-0.124)]
    [InlineData(0.126)]
    [InlineData(-0.251)]
    public void Remainders_match_their_series_in_decimals(double x)
    {
        (decimal ofExp, decimal ofLog, decimal term, decimal power) = (0, 0, 0.5m, 1);
        for (int k = 0; k < 50; k++)
        {
            (ofExp, ofLog) = (ofExp + term, ofLog + (power / (k + 2)));
            (term, power) = (term * (decimal)x / (k + 3), -power * (decimal)x);
        }

        Remainders.OfExp(x).Second.ShouldBeNear((double)ofExp, 1e-14);
        Remainders.OfLog(x).Second.ShouldBeNear((double)ofLog, 5e-14);
    }
}
