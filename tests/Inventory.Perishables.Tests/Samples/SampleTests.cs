using System.Diagnostics;

namespace Inventory.Perishables.Tests.Samples;

/// <summary>The two programs, run as processes under a culture with decimal commas.</summary>
public sealed class SampleTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Papers_prints_the_five_optima() =>
        Run("Papers")
            .Should()
            .Match<(int Code, string Text)>(run =>
                run.Code == 0 && new List<string> { "2434.21", "2969.05", "38.04", "-354.12", "8604.95" }.TrueForAll(run.Text.Contains)
            );

    [Fact]
    public void Planner_with_no_arguments_plans_its_own_catalogue() =>
        Run("Planner").Text.Should().ContainAll("invented", "Raspberries", "7 answered: 7 optimal.");

    [Fact]
    public void Planner_answers_every_scenario_and_exits_with_1_if_any_was_invalid()
    {
        Run("Planner", ReferenceFile.PathOf("edges.jsonl"), "--out", scratch["out.jsonl"]).Code.Should().Be(1);
        File.ReadAllLines(scratch["out.jsonl"]).Should().HaveCount(32);
        (int code, string table) = Run(
            "Planner",
            scratch.Write("a.json", ReferenceFile.Lines("outside.jsonl")[0].Replace("\"eoq\"", "\"[red]eoq\"", StringComparison.Ordinal))
        );
        code.Should().Be(0);
        table.Should().ContainAll("[red]eoq", "304.05", "68.41");
    }

    [Fact]
    public void Planner_answers_a_shelf()
    {
        var scenario = new Perishables.IO.Scenario(ShelfItems.TenOrThirty with { MinFillRate = 0.95 }, new Perishables.IO.RecommendTask());
        (int code, string text) = Run("Planner", scratch.Write("shelf.json", scenario.ToJson()));

        code.Should().Be(0);
        text.Should().ContainAll("28.00", "32.1%", "Order 28: ", "1 answered: 1 recommended.");
    }

    [Fact]
    public void Planner_plans_a_catalogue()
    {
        (int code, string text) = Run("Planner", ReferenceFile.PathOf("catalogue.csv"), "--out", scratch["plans.csv"]);

        code.Should().Be(0);
        text.Should().Contain("12 answered: 11 optimal, 1 infeasible.");
        Sheets.Parse(File.ReadAllText(scratch["plans.csv"])).ShouldBeTheReferencePlans();
    }

    [Fact]
    public void Planner_exits_with_2_if_a_file_cannot_be_read()
    {
        foreach (
            string input in new[] { scratch["missing.json"], scratch.Write("broken.json", "{"), scratch.Write("empty.csv", string.Empty) }
        )
        {
            (int code, string text) = Run("Planner", input);

            code.Should().Be(2);
            text.Should().StartWith(input).And.NotContain("   at ");
        }
    }

    private static (int Code, string Text) Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, $"{program}.dll"), .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["LC_ALL"] = "de_DE.UTF-8";
        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string text = process.StandardOutput.ReadToEnd() + errors.Result;
        process.WaitForExit();
        return (process.ExitCode, text);
    }
}
