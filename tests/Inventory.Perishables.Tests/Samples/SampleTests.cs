using System.Diagnostics;

namespace Inventory.Perishables.Tests.Samples;

/// <summary>The two programs, run as processes under a culture with decimal commas, and with a heap of 256 MB.</summary>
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
    public void Planner_with_no_arguments_plans_an_invented_shop() =>
        Run("Planner").Text.Should().ContainAll("invented", "Today is Thursday 2026-11-12", "Raspberries", "6 answered: 6 recommended.");

    [Fact]
    public void Planner_orders_from_sales_and_stock_and_reports_on_them()
    {
        (int code, string text) = Run(
            "Planner",
            scratch.Write("items.csv", "Ware,price,unit_cost,shelf_life,lead_time\nBread,3,1,1,1"),
            "--sales",
            scratch.Write("sales.csv", Shops.Sales(("Bread", _ => 10))),
            "--stock",
            scratch.Write("stock.csv", "sku,quantity,due\nBread,10,2026-12-21"),
            "--map",
            "Ware=sku",
            "--columns",
            "--backtest",
            "5",
            "--out",
            scratch["orders.csv"],
            "--report",
            scratch["orders.html"]
        );

        code.Should().Be(0, text);
        text.Should().ContainAll("Ware: sku", "Today is Monday 2026-12-21", "plain rule", "100.00");
        Sheets.Parse(File.ReadAllText(scratch["orders.csv"]))[1][14..18].Should().Equal("shelf", "10", "", "2026-12-22");
        File.ReadAllText(scratch["orders.html"]).Should().ContainAll("Order list", "Backtest");
    }

    [Fact]
    public void The_screen_fits_80_columns_and_splits_no_figure()
    {
        string name = new('長', 50);
        string items =
            "sku,demand,price,unit_cost,order_cost,holding_cost,on_hand\n"
            + $"{name},40000000,12345.5,9000,80000000,0.5,\nA rather long name for a little cheese,4321,2,1,0,0.1,0\nbad,,,,,,";
        string[] lines = Run("Planner", scratch.Write("items.csv", items)).Text.Split('\n', StringSplitOptions.TrimEntries);

        lines.Should().OnlyContain(line => line.Length + line.Count(letter => letter == '長') <= 80);
        lines.Should().Contain(line => line.Contains(" 12345.50 ")).And.Contain(line => line.Contains(" 4321.00 "));
    }

    [Theory]
    [InlineData("--today", "tomorrow", "'tomorrow' is not a date")]
    [InlineData("--backtest", "7", "--backtest needs --sales")]
    [InlineData("--sales", "missing.csv", "missing.csv: There is no such file")]
    [InlineData("--report", "page.pdf", "--report must be a .html")]
    [InlineData("--map", "Ware=skew", "'skew', which is not a column")]
    public void Planner_refuses_a_bad_flag(string flag, string value, string message)
    {
        (int code, string text) = Run("Planner", ReferenceFile.PathOf("catalogue.csv"), flag, value);

        (code, text.Contains(message)).Should().Be((2, true), text);
    }

    [LongTheory]
    [InlineData("line.jsonl", "", 158, "\n", "a line may have at most")]
    [InlineData("list.json", "\"model\": [", 47, "0]}", "values that one scenario may have")]
    [InlineData("own.json", "\"mine\": [", 47, "0], MODEL", "\"evaluated\"")]
    public void Huge_json_is_answered_or_refused_in_a_small_heap(
        string name,
        string opening,
        int megabytes,
        string closing,
        string expected
    )
    {
        const string Model = """
            "model": {"demand": {"type": "constant", "rate": 1}, "holding": {"type": "constant", "rate": 1}}, "policy": {"cycleLength": 1}}
            """;
        string filling = string.Concat(Enumerable.Repeat("0,", 500_000));
        using (StreamWriter file = File.CreateText(scratch[name]))
        {
            file.Write($"{{{opening}");
            Enumerable.Range(0, megabytes).ToList().ForEach(_ => file.Write(filling));
            file.Write(closing.Replace("MODEL", Model));
        }

        (int code, string text) = Run("Planner", scratch[name], "--out", scratch["answers.jsonl"]);

        code.Should().BeOneOf([0, 1], text);
        File.ReadAllText(scratch["answers.jsonl"]).Should().Contain(expected);
    }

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
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x10000000";
        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string text = process.StandardOutput.ReadToEnd() + errors.Result;
        process.WaitForExit();
        return (process.ExitCode, text);
    }
}
