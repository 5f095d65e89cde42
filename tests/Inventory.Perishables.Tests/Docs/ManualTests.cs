using System.Text.RegularExpressions;

namespace Inventory.Perishables.Tests.Docs;

/// <summary>The examples take over the console and the working folder, so nothing else runs beside them.</summary>
[CollectionDefinition(nameof(ManualTests), DisableParallelization = true)]
[Collection(nameof(ManualTests))]
public class ManualTests
{
    private static readonly string Root = Path.Combine(AppContext.BaseDirectory, "Manual");

    public static TheoryData<string, int> Examples =>
        Directory
            .EnumerateFiles(Root, "*.md", SearchOption.AllDirectories)
            .SelectMany(page =>
                Example.In(File.ReadAllText(page)).Select((_, index) => (Page: Path.GetRelativePath(Root, page), Index: index))
            )
            .Aggregate(new TheoryData<string, int>(), (rows, example) =>
            {
                rows.Add(example.Page, example.Index);
                return rows;
            });

    [Fact]
    public void Every_link_leads_to_a_page_and_a_heading()
    {
        static IEnumerable<string> Anchors(string page) =>
            Regex
                .Matches(File.ReadAllText(page), "^#+ (.*)$", RegexOptions.Multiline)
                .Select(heading => Regex.Replace(heading.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));

        (string Link, bool IsSound)[] links =
        [
            .. from page in Directory.EnumerateFiles(Root, "*.md", SearchOption.AllDirectories)
            from link in Regex.Matches(File.ReadAllText(page), @"\]\(([^)#:]*)(?:#([^)]*))?\)")
            let target = link.Groups[1].Length > 0 ? Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value) : page
            select (
                $"{Path.GetFileName(page)}: {link}",
                File.Exists(target) && (!link.Groups[2].Success || Anchors(target).Contains(link.Groups[2].Value))
            ),
        ];

        links.Should().NotBeEmpty();
        links.Where(link => !link.IsSound).Select(link => link.Link).Should().BeEmpty();
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void The_example_compiles_and_prints_what_is_shown(string page, int index)
    {
        using var scratch = new Scratch();
        Example example = Example.In(File.ReadAllText(Path.Combine(Root, page)))[index];

        example.Run(scratch.Root).Should().Be(example.Output);

        // A chart that an example saves under the name of one in the manual must be that chart.
        foreach (string chart in scratch.Names.Where(name => File.Exists(Path.Combine(Root, "docs", name))))
        {
            File.ReadAllText(scratch[chart]).Should().Be(File.ReadAllText(Path.Combine(Root, "docs", chart)));
        }
    }
}
