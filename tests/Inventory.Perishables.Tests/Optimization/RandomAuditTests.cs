using System.Globalization;
using Xunit.Abstractions;

namespace Inventory.Perishables.Tests.Optimization;

public class RandomAuditTests(ITestOutputHelper output)
{
    /// <summary>Set AUDIT_MODELS to audit more than the quick few.</summary>
    [Fact]
    public void Nothing_beats_the_solver_on_random_models()
    {
        int count = int.Parse(Environment.GetEnvironmentVariable("AUDIT_MODELS") ?? "48", CultureInfo.InvariantCulture);

        (SolutionStatus Status, string? Fault)[] audits =
        [
            .. System
                .Collections.Concurrent.Partitioner.Create([.. Enumerable.Range(0, count)], loadBalance: true)
                .AsParallel()
                .Select(Audit),
        ];

        output.WriteLine(string.Join(", ", audits.CountBy(audit => audit.Status)));
        audits.Select(audit => audit.Fault).OfType<string>().Should().BeEmpty();
        audits.Count(audit => audit.Status == SolutionStatus.NotConverged).Should().BeLessThanOrEqualTo(count / 1000);
    }

    [Theory]
    [InlineData(7)] // Demand that underflows at a very high price.
    [InlineData(120)] // Stock that overflows at a very low price.
    [InlineData(151)] // Packs, with a demand that dies away and a backlog.
    [InlineData(597)] // A fill rate that allows an astronomically long shortage.
    [InlineData(942)] // A stiff production run that creeps toward empty.
    [InlineData(1083)] // A fill rate that an empty shelf meets, since nobody comes to one.
    [InlineData(1249)] // A loss that shrinks toward the choke price.
    [InlineData(2248)] // A fill rate of 1 at a price where nothing sells.
    [InlineData(2654)] // Limits that are met only in a narrow band of prices.
    [InlineData(3020)] // A stiff run whose stock is lost in the rounding of its flows.
    [InlineData(3180)] // An incremental discount on a vanishing order.
    [InlineData(3212)] // A runaway whose numbers reach the edge of overflow.
    [InlineData(3461)] // A profit that rises with the price until the base demand underflows.
    [InlineData(3723)] // A huge loss spread over a huge shortage.
    [InlineData(4273)] // Packs under a maximum order that a dying demand never reaches.
    [InlineData(4384)] // A run so short, at a very high price, that bisection takes hundreds of rounds to find its end.
    [InlineData(6764)] // A stiff run at the very price where production only just keeps up.
    [InlineData(8553)] // A Runge-Kutta run whose supply and demand cancel.
    [InlineData(9355)] // Production at prices where only the display effect still sells.
    public void Nothing_beats_the_solver_on_a_hard_model(int seed)
    {
        (SolutionStatus status, string? fault) = Audit(seed);

        fault.Should().BeNull();
        status.Should().NotBe(SolutionStatus.NotConverged);
    }

    private static (SolutionStatus Status, string? Fault) Audit(int seed)
    {
        var audit = new SolverAudit(seed);
        string? fault = audit.FindFault();
        return (audit.Status, fault is null ? null : $"seed {seed}: {fault}");
    }
}
