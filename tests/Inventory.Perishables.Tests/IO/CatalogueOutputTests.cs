using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.IO;

public sealed class CatalogueOutputTests : IDisposable
{
    private const string Header = "sku,demand,order_cost,holding_cost,unit_cost,decay_rate,shelf_life,pack_size";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_row_has_its_saving_and_its_binding_limits()
    {
        string[][] plans = Sheets.Plan(Encoding.UTF8.GetBytes($"{Header}\na,40,6,0.01,0.8,0.05,,\nb,40,6,0.01,0.8,0.05,2,30\n"));
        double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

        plans[0]
            [11..]
            .Should()
            .Equal(
                "message",
                "saving_vs_eoq",
                "binding_limits",
                "method",
                "order_today",
                "packs",
                "arrives",
                "forecast",
                "description",
                "leftover",
                "rented_quantity",
                "supplier",
                "delivery_every"
            );
        Number(plans[1][12]).ShouldBeNear(Items.PerishableCostRate(Items.PerishableCycle(Math.Sqrt(48000))) - Number(plans[1][8]), 1e-6);
        plans[2][12..].Should().Equal(string.Empty, "shelf_life pack_size", "cycle", "", "", "", "", "", "", "", "", "");
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("+1")]
    [InlineData("-A1")]
    [InlineData("@SUM(A1)")]
    public void Text_that_looks_like_a_formula_stays_text(string sku)
    {
        var catalogue = new Catalogue(
            scratch.Write("in.csv", $"sku,demand,order_cost,holding_cost,price,unit_cost\n{sku},40,6,0.01,1,2\n")
        );

        catalogue.PlanTo(scratch["out.csv"]);
        catalogue.PlanTo(scratch["out.xlsx"]);

        File.ReadAllLines(scratch["out.csv"])[1].Should().StartWith($"'{sku},optimal,").And.Contain(",-42.19");
        using var book = new XLWorkbook(scratch["out.xlsx"]);
        IXLCell cell = book.Worksheet(1).Cell(2, 1);
        (cell.HasFormula, cell.DataType, cell.GetText()).Should().Be((false, XLDataType.Text, sku));
    }

    [Fact]
    public void A_failed_run_leaves_the_earlier_output_as_it_was()
    {
        string rows = string.Concat(Enumerable.Repeat("a,40,6,0.01,0.8,0.05,,\n", 3000));
        var catalogue = new Catalogue(scratch.Write("in.csv", $"{Header}\n{rows}\"open,1\nb,1\n"));
        string output = scratch.Write("out.csv", "earlier");

        catalogue.Invoking(each => each.PlanTo(output)).Should().Throw<InvalidDataException>().WithMessage("Row 3002*");

        File.ReadAllText(output).Should().Be("earlier");
        scratch.Names.Should().BeEquivalentTo("in.csv", "out.csv");
    }

    [Fact]
    public void The_input_is_never_overwritten()
    {
        string text = $"{Header}\na,40,6,0.01,0.8,0.05,,\n",
            input = scratch.Write("in.csv", text);
        List<string> aliases = [input, scratch[Path.Combine("sub", "..", "in.csv")]];
        if (!OperatingSystem.IsWindows())
        {
            aliases.Add(File.CreateSymbolicLink(scratch["link.csv"], input).FullName);
            aliases.Add(Path.Combine(Directory.CreateSymbolicLink(scratch["here"], scratch.Root).FullName, "in.csv"));
        }

        aliases
            .Should()
            .AllSatisfy(alias =>
                new Catalogue(input)
                    .Invoking(catalogue => catalogue.PlanTo(alias))
                    .Should()
                    .Throw<ArgumentException>()
                    .WithMessage("*is the input file*")
            );
        File.ReadAllText(input).Should().Be(text);
    }

    [Fact]
    public void A_stream_is_read_as_it_goes_once_and_is_left_open()
    {
        var stream = new MemoryStream(
            Encoding.UTF8.GetBytes($"{Header}\n{string.Concat(Enumerable.Repeat("a,40,6,0.01,0.8,0.05,,\n", 200_000))}")
        );
        var catalogue = new Catalogue(stream);

        catalogue.Plan().Take(10).Should().HaveCount(10);

        stream.Position.Should().BeLessThan(stream.Length / 4);
        catalogue.Invoking(each => each.Read().First()).Should().Throw<InvalidOperationException>().WithMessage("*only once*");
    }
}
