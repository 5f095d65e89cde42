using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace Inventory.Perishables.Tests;

/// <summary>Public types share one namespace, so a type's layer is the folder of its source file.</summary>
public class LayoutTests
{
    /// <summary>What each folder may use, besides itself and the few types at the root.</summary>
    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Numerics"] = [],
        ["Parts"] = ["Numerics"],
        ["Cycle/Evaluation"] = ["Numerics", "Parts"],
        ["Cycle/Model"] = ["Numerics", "Parts", "Cycle/Evaluation"],
        ["Cycle/Optimization"] = ["Numerics", "Parts", "Cycle/Evaluation", "Cycle/Model"],
        ["Shelf"] = ["Numerics", "Parts"],
        ["Groups"] = ["Numerics", "Parts", "Cycle/Evaluation", "Cycle/Model", "Cycle/Optimization"],
        ["Papers"] = ["Numerics", "Parts", "Cycle/Model", "Cycle/Optimization"],
    };

    [Fact]
    public void Dependencies_point_one_way()
    {
        ILookup<string, string> folders = FoldersOfTypes();
        string[] FoldersOf(IType type) =>
            type.FullName.StartsWith("Inventory.", StringComparison.Ordinal)
                ? [.. folders[Regex.Replace(type.FullName, "[+`<].*", "")]]
                : [];

        (string From, string To, string Use)[] uses =
        [
            .. from type in new ArchLoader().LoadAssembly(typeof(Plan).Assembly).Build().Types
            from source in FoldersOf(type)
            where MayUse.ContainsKey(source)
            from dependency in type.Dependencies
            from target in FoldersOf(dependency.Target)
            where target != source && target.Length > 0
            select (source, target, $"{type.Name} uses {dependency.Target.Name}"),
        ];

        uses.Should().Contain(use => use.From == "Cycle/Model" && use.To == "Cycle/Evaluation");
        uses.Where(use => !MayUse[use.From].Contains(use.To)).Select(use => use.Use).Distinct().Should().BeEmpty();
    }

    [Theory]
    [InlineData(typeof(Perishables.IO.Scenario))]
    [InlineData(typeof(Perishables.Reports.Chart))]
    public void The_other_packages_keep_out_of_the_engine_and_the_search(System.Type inPackage)
    {
        string?[] used =
        [
            .. new ArchLoader()
                .LoadAssembly(inPackage.Assembly)
                .Build()
                .Types.SelectMany(type => type.Dependencies)
                .Select(use => use.Target.Namespace?.FullName)
                .Distinct(),
        ];

        used.Should().Contain("Inventory.Perishables");
        used.Should()
            .NotContain([
                "Inventory.Perishables.Numerics",
                "Inventory.Perishables.Evaluation",
                "Inventory.Perishables.Optimization",
                "Inventory.Perishables.Groups",
            ]);
    }

    private static ILookup<string, string> FoldersOfTypes()
    {
        string root = Path.Combine(AppContext.BaseDirectory, "Sources");
        return (
            from file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            let text = File.ReadAllText(file)
            let path = Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar)[..^1]
            let space = Regex.Match(text, @"^namespace (\S+);", RegexOptions.Multiline).Groups[1].Value
            from type in Regex.Matches(
                text,
                @"^(?:public|internal) [\w ]*?(?:record struct|class|struct|interface|enum|record) (\w+)",
                RegexOptions.Multiline
            )
            select (Type: $"{space}.{type.Groups[1].Value}", Folder: string.Join('/', path.Take(path is ["Cycle", ..] ? 2 : 1)))
        ).ToLookup(each => each.Type, each => each.Folder);
    }
}
