using System.Collections.Concurrent;
using Xunit.Abstractions;

namespace Inventory.Perishables.Tests.Optimization;

public class RandomAuditTests(ITestOutputHelper output)
{
    public static TheoryData<string> HardIds => ReferenceFile.Ids("hard.jsonl");

    /// <summary>A fault is printed with its line for hard.jsonl.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Nothing_beats_the_solver_on_random_models(bool withTerms)
    {
        int count = withTerms ? LongTests.Count(quick: 12, full: 50) : LongTests.Count(quick: 24, full: 100);

        (SolverAudit Audit, string? Fault)[] audits =
        [
            .. Partitioner
                .Create([.. Enumerable.Range(0, count)], loadBalance: true)
                .AsParallel()
                .Select(seed => Audit(seed, withTerms ? AuditItem.WithTerms(seed) : AuditItem.Random(seed))),
        ];

        double[] times = [.. audits.Select(each => each.Audit.Milliseconds).Order()];
        output.WriteLine(string.Join(", ", audits.CountBy(each => each.Audit.Status)));
        output.WriteLine($"median {times[count / 2]:0.000} ms, 99th percentile {times[99 * count / 100]:0.0}, slowest {times[^1]:0.0}");
        audits.Select(each => each.Fault).OfType<string>().Should().BeEmpty();
        audits.Count(each => each.Audit.Status == SolutionStatus.NotConverged).Should().BeLessThanOrEqualTo(count / 1000);
    }

    [LongTheory]
    [MemberData(nameof(HardIds))]
    public void Nothing_beats_the_solver_on_a_hard_model(string id)
    {
        var audit = new SolverAudit(AuditItem.Stored(id), seed: 0, new ExactSolver());

        audit.FindFault().Should().BeNull();
        audit.Status.Should().NotBe(SolutionStatus.NotConverged);
    }

    private static (SolverAudit Audit, string? Fault) Audit(int seed, AuditItem item)
    {
        var audit = new SolverAudit(item, seed, new ExactSolver());
        return (audit, audit.FindFault() is { } fault ? $"{fault}\n{item.ToJson($"seed-{seed}")}" : null);
    }
}
