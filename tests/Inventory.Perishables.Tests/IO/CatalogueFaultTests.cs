using System.IO.Compression;
using System.Text;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.IO;

/// <summary>Nothing is silently misread.</summary>
public class CatalogueFaultTests
{
    private const string Header = "sku,demand,order_cost,holding_cost";

    [Theory]
    [InlineData("pack_size", "0", "column pack_size: '0' must be above 0*")]
    [InlineData("unit_cost", "-1", "column unit_cost: '-1' must be 0 or more.")]
    [InlineData("unit_cost", "NaN", "column unit_cost: 'NaN' is not a number.")]
    [InlineData("unit_cost", "1.2.3", "column unit_cost: '1.2.3' is not a number.")]
    [InlineData("unit_cost", "12 34", "column unit_cost: '12 34' is not a number.")]
    [InlineData("unit_cost", "5%", "column unit_cost: '5%' is not a share*")]
    [InlineData("min_order", "€5", "column min_order: '€5' has a currency symbol*")]
    [InlineData("min_fill_rate", "95", "column min_fill_rate: '95' must be at most 1, or 100%.")]
    [InlineData("elasticity", "2", "column price: with an elasticity*")]
    [InlineData("holding_rate (per year)", "0.2", "column holding_rate: give this or holding_cost, not both.")]
    [InlineData("price_breaks", "10:1|5:2", "column price_breaks: tiers must start from 0*")]
    [InlineData("price_breaks", "0-1", "column price_breaks: '0-1' is not a quantity and a price*")]
    [InlineData("shelf_life (fortnights)", "2", "column shelf_life: *'fortnights' is not understood*")]
    [InlineData("shelf_life (per day)", "2", "column shelf_life: *is a length of time.")]
    [InlineData("decay_rate (days)", "2", "column decay_rate: *is a rate*")]
    [InlineData("unit_cost (cents)", "80", "column unit_cost: *'cents' is not understood*")]
    [InlineData("production_rate (per 2 weeks)", "900", "column production_rate: *'2' is not understood*")]
    [InlineData("lead_time", "1e308", "lead_time must be short enough*")]
    [InlineData("unit_cost", "1,400.50", "has more cells than the header*")]
    public void A_bad_row_names_its_row_and_column_and_the_rest_are_planned(string column, string cell, string message)
    {
        ItemPlan[] plans = [.. Sheets.Open($"Title\n{Header},{column}\n\na,40,6,0.01,{cell}\nb,40,6,0.01,\n").Plan()];

        plans.Select(plan => plan.Solution.Status).Should().Equal(SolutionStatus.Invalid, SolutionStatus.Optimal);
        plans[0].Message.Should().Match($"Row 4* {message}");
    }

    [Theory]
    [InlineData("sku;demand;order_cost\na;1,400;6", "*column demand: '1,400' could be 1400 or 1.4.*")]
    [InlineData("sku\tdemand\torder_cost\na\t1.400\t6", "*column demand: '1.400' could be 1400 or 1.4.*")]
    [InlineData("sku;demand;order_cost\na;1.400;6,5\nb;2.5;6", "*column demand: '1.400' could be*")]
    [InlineData("sku;demand;order_cost;price_breaks\na;40;6,5;0:1.250", "*column price_breaks: '1.250' could be*")]
    [InlineData("sku,demand,order_cost,holding_rate\na,40,6,20%", "*holding_rate*needs a period*")]
    [InlineData("sku,demand,order_cost,holding_rate (per year)\na,40,6,20", "*'20' could be a percentage or a multiple*")]
    [InlineData("sku,demand,order_cost,unit_cost\na,40,$6,€1", "*the row also uses $*")]
    [InlineData("sku,demand,order_cost\na,,6", "*column demand: a value is required*")]
    public void A_value_that_could_be_read_two_ways_is_named(string text, string message) =>
        Sheets.Open(text).Read().First().Error.Should().Match(message);

    [Theory]
    [InlineData("", "The catalogue is empty.")]
    [InlineData("sku,demnad,order_cost\na,1,1", "*row 1*lacks demand.")]
    [InlineData("sku,demand,order_cost,Demand (per week)", "*demand twice*")]
    [InlineData("sku,demand,order_cost\n\"a,1,1\nb,1,1\nc,1,1", "Row 2 opens a quotation mark*")]
    [InlineData("sku,demand,order_cost\n\"a,1,1\n\"b,1,1\nc,1,1", "Row 2 opens a quotation mark*")]
    [InlineData("sku,demand,order_cost\n,(per week),\na,1,1", "Row 2 gives units*")]
    [InlineData("%PDF-1.7\0\0", "*neither delimited text nor*")]
    public void A_file_that_cannot_be_read_says_why(string text, string message) =>
        FluentActions.Invoking(() => Sheets.Open(text).Read().ToList()).Should().Throw<InvalidDataException>().WithMessage(message);

    [Fact]
    public void What_is_ignored_is_said_to_be()
    {
        Catalogue catalogue = Sheets.Open($"{Header},shelf_lif,impatience,lead_time\n12\" pizza,40,6,0.01,3,0.5\n");

        catalogue.Warnings.Should().ContainSingle().Which.Should().Match("*'shelf_lif'*nearest known name is shelf_life.");
        catalogue
            .Plan()
            .Single()
            .ToString()
            .Should()
            .Match(
                "12\" pizza: Order 219.1 every 5.48 days*ends early*impatience is ignored without backlog_cost.*goods are free*Columns ignored: 'shelf_lif'."
            );
        Sheets.Open($"{Header},decay_rate\na,40,6,0.01,5").Plan().Single().Message.Should().Contain("decay_rate is read as 500% a day");
        Sheets.Open($"{Header}\nTOTAL,40,6,0.01").Plan().Single().Message.Should().Contain("only adds up the others, remove it.");
    }

    [Fact]
    public void A_second_header_applies_to_the_rows_below_it() =>
        Sheets
            .Open("sku,demand,order_cost\na,40,6\nSKU,order_cost,demand (per week)\nb,6,280\n")
            .Read()
            .Select(item => (item.Row, item.Problem.Model.Demand, item.Problem.Model.OrderCost))
            .Should()
            .Equal((2, Demand.Constant(40), 6), (4, Demand.Constant(40), 6));

    [Fact]
    public void A_workbooks_dates_errors_and_unsaved_formulas_are_not_taken_for_numbers_or_blanks()
    {
        string[][] rows =
        [
            [.. Header.Split(','), "shelf_life"],
            ["a", "40", "6", "0.01"],
        ];
        string? ErrorIn(Action<ClosedXML.Excel.IXLCell> fill) =>
            new Catalogue(new MemoryStream(Sheets.Workbook(rows, sheet => fill(sheet.Cell(2, 5))))).Read().Single().Error;

        ErrorIn(cell => cell.Value = new DateTime(2026, 3, 1)).Should().Be("Row 2, column shelf_life: '2026-03-01' is not a number.");
        ErrorIn(cell => cell.Value = ClosedXML.Excel.XLError.DivisionByZero)
            .Should()
            .Match("Row 2, column shelf_life: '#*' is not a number.");
        ErrorIn(cell => cell.FormulaA1 = "1+2")
            .Should()
            .Match("Row 2, column shelf_life: the cell has a formula that was never calculated*");
    }

    [Fact]
    public void Input_past_a_limit_is_refused()
    {
        var bomb = new MemoryStream();
        using (var archive = new ZipArchive(bomb, ZipArchiveMode.Create, leaveOpen: true))
        using (Stream entry = archive.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open())
        {
            byte[] zeros = new byte[1_000_000];
            Enumerable.Range(0, 501).ToList().ForEach(_ => entry.Write(zeros));
        }

        bomb.Position = 0;
        FluentActions
            .Invoking(() => new Catalogue(bomb))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*unpacks to 501000000 bytes*");
        FluentActions
            .Invoking(() => Sheets.Open(new string(',', 1000)))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("Row 1 has 1001 columns*");
        FluentActions
            .Invoking(() => Sheets.Open($"{Header}\n{new string('x', 1_000_001)}").Read().ToList())
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("Row 2 is longer than 1000000*");
        Sheets
            .Open($"{Header},price_breaks\na,40,6,0.01,{string.Join('|', Enumerable.Range(0, 1001).Select(i => $"{i}:1"))}")
            .Read()
            .Single()
            .Error.Should()
            .Contain("at most 1000 tiers");
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("zip")]
    [InlineData("xml")]
    public void Damaged_files_give_only_plans_or_a_clear_refusal(string layer)
    {
        string[][] rows = Sheets.Reference("catalogue.csv");
        byte[] original = layer == "csv" ? Encoding.UTF8.GetBytes(Sheets.Join(rows)) : Sheets.Workbook(rows);
        (int planned, int refused) = (0, 0);
        foreach (int seed in Enumerable.Range(0, 400))
        {
            try
            {
                string[][] plans = Sheets.Plan(layer == "xml" ? DamageInside(original, seed) : Mutator.Damage(original, seed));
                plans
                    .Should()
                    .OnlyContain(row => row.Length == 24 && !row.Skip(2).Any(cell => cell == "NaN" || cell == "Infinity"), $"seed {seed}");
                planned++;
            }
            catch (InvalidDataException)
            {
                refused++;
            }
        }

        Math.Min(planned, refused).Should().BePositive();
    }

    private static byte[] DamageInside(byte[] workbook, int seed)
    {
        var copy = new MemoryStream();
        copy.Write(workbook);
        using (var archive = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true))
        using (
            Stream part = archive
                .GetEntry(
                    (seed % 4) switch
                    {
                        0 => "xl/styles.xml",
                        1 => "xl/sharedStrings.xml",
                        _ => "xl/worksheets/sheet2.xml",
                    }
                )!
                .Open()
        )
        {
            byte[] bytes = new byte[part.Length];
            part.ReadExactly(bytes);
            part.SetLength(0);
            part.Write(Mutator.Damage(bytes, seed));
        }

        return copy.ToArray();
    }
}
