using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace Inventory.Perishables.Tests.Docs;

/// <summary>
/// A C# block of the manual. Each is a whole program, and the text block after it is what it prints.
/// A block whose fence names a file, as in "csv items.csv", is in its working folder.
/// </summary>
internal sealed record Example(string Code, string Output, (string Name, string Text)[] Files)
{
    private const string ImplicitUsings =
        "global using System; global using System.IO; global using System.Linq; global using System.Collections.Generic; global using System.Threading;";

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static Example[] In(string markdown)
    {
        (string Kind, string File, string Text)[] blocks =
        [
            .. Regex
                .Matches(markdown, @"^```(\w+) ?(\S*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
                .Select(block => (block.Groups[1].Value, block.Groups[2].Value, block.Groups[3].Value)),
        ];
        return
        [
            .. from i in Enumerable.Range(0, blocks.Length)
            where blocks[i].Kind == "csharp"
            select new Example(
                blocks[i].Text,
                i + 1 < blocks.Length && blocks[i + 1].Kind == "text" ? blocks[i + 1].Text : string.Empty,
                [.. blocks.Where(block => block.File.Length > 0).Select(block => (block.File, block.Text))]
            ),
        ];
    }

    /// <summary>Compiles and runs the program in a folder, and returns what it printed.</summary>
    public string Run(string folder)
    {
        var options = new CSharpCompilationOptions(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable);
        var image = new MemoryStream();
        EmitResult result = CSharpCompilation
            .Create(
                $"Example{Guid.NewGuid():N}",
                [CSharpSyntaxTree.ParseText(Code), CSharpSyntaxTree.ParseText(ImplicitUsings)],
                References,
                options
            )
            .Emit(image);
        result
            .Diagnostics.Where(problem => problem.Severity >= DiagnosticSeverity.Warning && problem.Location.IsInSource)
            .Select(problem => problem.ToString())
            .Should()
            .BeEmpty();

        (TextWriter console, string home, StringWriter printed) = (
            Console.Out,
            Environment.CurrentDirectory,
            new StringWriter { NewLine = "\n" }
        );
        try
        {
            Console.SetOut(printed);
            Environment.CurrentDirectory = folder;
            Array.ForEach(Files, file => File.WriteAllText(file.Name, file.Text));
            Scratch.Under("en-US", () => Assembly.Load(image.ToArray()).EntryPoint!.Invoke(null, [Array.Empty<string>()]));
            return printed.ToString();
        }
        finally
        {
            Console.SetOut(console);
            Environment.CurrentDirectory = home;
        }
    }
}
