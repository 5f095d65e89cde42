using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.IO;

/// <summary>The traps of Reference/files, and others of the same kinds.</summary>
public class SavedFileTests
{
    private const string Basic = "sku,demand,order_cost";

    private static readonly string[][] Two =
    [
        ["sku", "demand", "order_cost", "unit_cost", "shelf_life"],
        ["a", "12", "40", "4", "2"],
        ["b", "30", "55", "3", "2"],
    ];

    public static TheoryData<string> Files =>
        [.. ReferenceFile.Lines("files/expected.jsonl").Select(line => (string)JsonNode.Parse(line)!["file"]!)];

    [Theory]
    [MemberData(nameof(Files))]
    public void The_file_gives_its_twins_plans_or_names_its_trap(string file)
    {
        JsonNode expected = ReferenceFile
            .Lines("files/expected.jsonl")
            .Select(line => JsonNode.Parse(line)!)
            .Single(node => (string)node["file"]! == file);
        string[] List(string key) => [.. expected[key]?.AsArray().Select(word => (string)word!) ?? []];
        (string[][] plans, string said) = Read(file);
        string[] planned = [.. plans.Where(row => row[1] == "optimal").Select(row => row[0])];

        bool isTwin = expected["same_as"] is { } twin && Figures(plans) == Figures(Read((string)twin!).Plans);
        bool isNamed =
            List("mentions").Any(word => said.Contains(word, StringComparison.OrdinalIgnoreCase))
            && !List("not_planned").Intersect(planned).Any()
            && !List("planned").Except(planned).Any();
        (isTwin || isNamed).Should().BeTrue(said);
        List("never_mentions").Should().NotContain(word => said.Contains(word));
    }

    [Theory]
    [InlineData("Shelf Life (wks)", "2", "shelf_life", "14")]
    [InlineData("ShelfLifeHours", "72", "shelf_life", "3")]
    [InlineData("Lead time in weeks", "1", "lead_time", "7")]
    [InlineData("shelf_life (weeks)", "36 h", "shelf_life", "1.5")]
    [InlineData("Min. Order Qty", "200 pcs", "min_order", "200")]
    [InlineData("Units per case", "24", "pack_size", "24")]
    [InlineData("Selling Price EUR", "€ 9.50", "price", "9.5")]
    [InlineData("price (zł/kg)", "9.- zł", "price", "9")]
    [InlineData("Cost Price", "R$ 4.25", "unit_cost", "4.25")]
    [InlineData("production_rate (t/a)", "36500", "production_rate", "100")]
    [InlineData("production_rate (p.a.)", "36500", "production_rate", "100")]
    [InlineData("Weekly production rate", "700", "production_rate", "100")]
    [InlineData("max_order", "n/a", "max_order", "")]
    [InlineData("max_order", "—", "max_order", "")]
    public void A_header_or_cell_with_a_unit_reads_as_the_plain_one(string header, string cell, string plainHeader, string plainCell)
    {
        CatalogueItem Item(string name, string value) => Sheets.Open($"{Basic},{name}\na,40,6,{value}").Read().Single();
        (CatalogueItem item, CatalogueItem plain) = (Item(header, cell), Item(plainHeader, plainCell));

        (item.Problem, item.LeadTime).Should().Be((plain.Problem, plain.LeadTime));
    }

    [Theory]
    [InlineData("Min shelf life")]
    [InlineData("min_stock")]
    [InlineData("max_fill_rate")]
    [InlineData("Cost per case")]
    [InlineData("Price per 100g")]
    [InlineData("Sales")]
    [InlineData("Expiry")]
    [InlineData("Demand plan B")]
    [InlineData("Total cost")]
    public void A_header_that_means_something_else_is_ignored_with_no_hint(string header) =>
        Sheets.Open($"{Basic},{header}\na,40,6,3").Warnings.Should().Equal($"The column '{header}' is not known, and is ignored.");

    [Theory]
    [InlineData("unit_cost (USD),price", "1,£2", "*currency is £*also uses USD*")]
    [InlineData("unit_cost (€/kg),price (€/lb)", "1,2", "*is in *also uses*")]
    [InlineData("unit_cost,price", "-€1,2", "*'-€1' must be 0 or more.")]
    [InlineData("unit_cost,price", "(1),2", "*'(1)' must be 0 or more.")]
    [InlineData("unit_cost,shelf_life", "1,3-5 days", "*'3-5 days' is not a number.")]
    [InlineData("unit_cost,shelf_life", "1,<3", "*'<3' is not a number.")]
    [InlineData("unit_cost,min_order", "1,2 cases", "*'2 cases' is not a number.")]
    [InlineData("unit_cost,order_days", "1,7", "*'7' is not a list of weekdays*order_every.")]
    public void Units_that_disagree_and_cells_that_are_not_one_number_are_named(string headers, string cells, string error) =>
        Sheets.Open($"{Basic},{headers}\na,40,6,{cells}").Read().Single().Error.Should().Match(error);

    [Fact]
    public void Headers_can_be_seen_and_mapped_and_a_columns_own_name_wins()
    {
        var sheet = new SheetOptions
        {
            HeaderMap = new Dictionary<string, string> { ["absatz"] = "demand (per week)", ["MOQ"] = "" },
        };
        var catalogue = new Catalogue(
            Shops.Stream("Item,sku,Absatz,order_cost,MOQ,Cost,unit_cost\nGouda,7,280,6,99,5,4"),
            new CatalogueOptions { Sheet = sheet }
        );
        CatalogueItem item = catalogue.Read().Single();

        catalogue
            .Headers.Select(header => header.Column)
            .Should()
            .Equal("description", "sku", "demand", "order_cost", null, null, "unit_cost");
        catalogue.Warnings.Should().Equal("The column 'Cost' is ignored, since 'unit_cost' is taken as unit_cost.");
        (item.Sku, item.Description, item.Problem.Model.Demand, item.Problem.Model.UnitCost)
            .Should()
            .Be(("7", "Gouda", Demand.Constant(40), UnitCost.Flat(4)));
    }

    [Theory]
    [InlineData("a,10,5|b,20,5|Subtotal dairy,30,10|c,5,5|Grand Total,35,", "a b c")]
    [InlineData("a,10,5|b,20,5|,30,10", "a b")]
    [InlineData("a,10,5|b,20,5|Total 0% yoghurt,30,5|Total,7,5", "a b Total 0% yoghurt Total")]
    [InlineData("a,10,5|b,10,5|c,20,10", "a b c")]
    public void A_total_is_told_from_an_item_by_its_name_and_its_sums(string rows, string skus) =>
        string.Join(' ', Sheets.Open($"{Basic}\n{rows.Replace('|', '\n')}").Read().Select(item => item.Sku)).Should().Be(skus);

    [Theory]
    [InlineData(1252, "NESCAFÉ®", false)]
    [InlineData(1252, "JOSÉ’S", false)]
    [InlineData(65001, "Kərə", false)]
    [InlineData(1251, "Молоко", true)]
    [InlineData(932, "牛乳", true)]
    public void A_name_survives_its_encoding(int codePage, string name, bool isGiven)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8;
        string rows = string.Concat(Enumerable.Repeat("plain,40,6\n", 60_000));
        var options = new CatalogueOptions { Sheet = new() { Encoding = isGiven ? encoding : null } };
        var catalogue = new Catalogue(new MemoryStream(encoding.GetBytes($"{Basic}\n{rows}{name},40,6")), options);

        catalogue.Read().Last().Sku.Should().Be(name);
        catalogue.Warnings.Should().HaveCount(codePage == 1252 ? 1 : 0);
    }

    [Fact]
    public void A_workbooks_formats_and_merges_count()
    {
        CatalogueItem[] Read(Action<IXLWorksheet> edit) => [.. new Catalogue(new MemoryStream(Sheets.Workbook(Two, edit))).Read()];
        Action<IXLWorksheet> Format(int column, string code) => sheet => sheet.Column(column).Style.NumberFormat.Format = code;

        Read(Format(5, "0.0\\ \"months\""))[0].Problem.Limits.ShelfLife.Should().BeApproximately(365.0 / 6, 1e-12);
        Read(Format(2, "#,##0\" / week\""))[0].Problem.Model.Demand.Should().Be(Demand.Constant(12.0 / 7));
        Read(Format(4, "_-[$€-407]* #,##0.00_-;-[$€-407]* #,##0.00_-;\"-\"??"))[0].Problem.Model.UnitCost.Should().Be(UnitCost.Flat(4));
        Read(Format(2, "$#,##0.00"))[0].Problem.Model.Demand.Should().Be(Demand.Constant(12));
        Read(Format(2, "0 \"tubs\""))[0].Problem.Model.Demand.Should().Be(Demand.Constant(12));
        Read(Format(5, "0 \"fortnights\""))[0].Error.Should().Contain("'fortnights' is not understood");
        Read(sheet => sheet.Cell(2, 1).SetValue(42).Style.NumberFormat.Format = "\"A-\"0000")[0].Sku.Should().Be("A-0042");
        Read(sheet => sheet.Cell(2, 1).SetValue(4006381333931).Style.NumberFormat.Format = "0.00E+00")[0].Sku.Should().Be("4006381333931");
        Read(sheet => sheet.Range(2, 3, 3, 3).Merge())[1].Problem.Model.OrderCost.Should().Be(40);
        Read(sheet => sheet.Cell(2, 9).FormulaA1 = "1+1").Should().OnlyContain(item => item.Error == null);
    }

    [Fact]
    public void Another_format_is_named()
    {
        var zip = new MemoryStream();
        using (var archive = new ZipArchive(zip, ZipArchiveMode.Create, leaveOpen: true))
        {
            archive.CreateEntry("Index/Document.iwa");
        }

        FluentActions
            .Invoking(() => new Catalogue(new MemoryStream(zip.ToArray())))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*Apple Numbers*");
    }

    [Fact]
    public void A_file_that_another_program_has_open_for_writing_can_be_read()
    {
        using var scratch = new Scratch();
        using var excel = new FileStream(
            scratch.Write("items.csv", $"{Basic}\na,40,6"),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.Read
        );

        new Catalogue(scratch["items.csv"]).Read().Should().ContainSingle();
    }

    private static string Figures(string[][] plans) => Sheets.Join(plans.Select(row => row[..11]));

    private static (string[][] Plans, string Said) Read(string file)
    {
        try
        {
            string path = ReferenceFile.PathOf($"files/{file}");
            string[][] plans = Sheets.Plan(File.ReadAllBytes(path))[1..];
            return (plans, string.Join(' ', [.. new Catalogue(path).Warnings, .. plans.Select(row => row[11])]));
        }
        catch (InvalidDataException refusal)
        {
            return ([], refusal.Message);
        }
    }
}
