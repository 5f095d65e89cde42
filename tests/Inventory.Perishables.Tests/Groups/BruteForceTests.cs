using System.Text.Json.Nodes;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.Groups;

/// <summary>Set AUDIT_GROUPS to try more than the quick few.</summary>
public class BruteForceTests
{
    public static TheoryData<string> HardIds => ReferenceFile.Ids("hard-groups.jsonl");

    public static TheoryData<int> Countable => [.. Enumerable.Range(0, LongTests.Count(quick: 30, full: 100))];

    /// <summary>Even seeds are a shop's items. The others can take minutes, so only a multiplied audit has them.</summary>
    public static TheoryData<int> Any =>
        [.. Enumerable.Range(0, LongTests.Count(quick: 32, full: 64)).Where(seed => seed % 2 == 0 || LongTests.Scale > 1)];

    [Theory]
    [MemberData(nameof(Countable))]
    public void The_optimum_is_the_best_of_all_plans_with_tiers_packs_and_whole_days(int seed)
    {
        ItemGroup group = RandomGroup.Countable(seed);
        double best = group.BestOfAll();

        if (double.IsNegativeInfinity(best))
        {
            group.Solve().Status.Should().Be(SolutionStatus.Infeasible);
            return;
        }

        GroupPlan plan = group.Optimum();
        group.Merit(plan).Should().BeApproximately(best, 1e-6 * group.Turnover(plan));
        group.Signed(plan.Bound).Should().BeGreaterThanOrEqualTo(best);
    }

    [Theory]
    [MemberData(nameof(Any))]
    public void No_rival_beats_the_bound_or_fits_a_group_that_is_called_infeasible(int seed)
    {
        (ItemGroup group, AuditItem[] items) = RandomGroup.Any(seed);

        GroupSolution solution = group.Solve();

        FindFault(group, items, solution).Should().BeNull();
        if (seed % 2 == 0)
        {
            solution.Status.Should().BeOneOf([SolutionStatus.Optimal, SolutionStatus.Infeasible], "a shop's items cannot run away");
        }
    }

    [Theory]
    [MemberData(nameof(HardIds))]
    public void A_hard_group_gets_its_verdict(string id)
    {
        JsonNode line = ReferenceFile.Case("hard-groups.jsonl", id);
        ItemGroup group = Scenario.FromJson(line.ToJsonString()).Group!;

        GroupSolution solution = group.Solve();

        solution.Status.Should().Be(Enum.Parse<SolutionStatus>((string)line["status"]!, ignoreCase: true), solution.Message);
        FindFault(group, [.. group.Items.Select(item => new AuditItem(item.Problem, Time: 5, Quantity: 100, Money: 2))], solution)
            .Should()
            .BeNull();
    }

    private static string? FindFault(ItemGroup group, AuditItem[] items, GroupSolution solution)
    {
        double rival = group.BestRival(items, solution.HasPlan ? solution.Plan : null);
        if (!solution.HasPlan)
        {
            return solution.Status == SolutionStatus.Infeasible && double.IsFinite(rival) ? $"{solution} But a plan gives {rival}." : null;
        }

        bool beatsBound = rival > group.Signed(solution.Plan.Bound) + (1e-9 * group.Turnover(solution.Plan));
        return beatsBound ? $"{rival} beats the bound of {solution}" : group.Breaches(solution.Plan).FirstOrDefault();
    }
}
