using System.Text;
using Inventory.Perishables.Files;

namespace Inventory.Perishables.IO;

/// <summary>Reads, writes and answers files of scenario JSON. Streams are left open.</summary>
public sealed record ScenarioFile
{
    /// <summary>The threads, solver, progress and cancellation with which scenarios are answered.</summary>
    public Batch Batch { get; init => field = Guard.NotNull(value, nameof(Batch)); } = Batch.Default;

    /// <summary>Every scenario in a .json or .jsonl file.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="InvalidDataException">The file or any scenario in it is wrong. The message gives the line and the field.</exception>
    public static IReadOnlyList<Scenario> Read(string path)
    {
        using FileStream stream = File.OpenRead(path);
        return Read(stream, FormatOf(path));
    }

    /// <summary>Every scenario in a stream.</summary>
    /// <param name="stream">The text.</param>
    /// <param name="format">Its layout.</param>
    /// <exception cref="InvalidDataException">The text or any scenario in it is wrong. The message gives the line and the field.</exception>
    public static IReadOnlyList<Scenario> Read(Stream stream, ScenarioFormat format) =>
        [.. ScenarioText.In(Guard.NotNull(stream), Guard.Defined(format)).Select(text => ScenarioReader.Read(text.Parse()))];

    /// <summary>Writes scenarios to a .json or .jsonl file, which replaces any earlier one only once it is complete.</summary>
    /// <param name="path">The file.</param>
    /// <param name="scenarios">The scenarios.</param>
    public static void Write(string path, IEnumerable<Scenario> scenarios) => WholeFile.Write(path, stream => Write(stream, FormatOf(path), scenarios));

    /// <summary>Writes scenarios to a stream, as UTF-8.</summary>
    /// <param name="stream">Where to write.</param>
    /// <param name="format">The layout.</param>
    /// <param name="scenarios">The scenarios.</param>
    public static void Write(Stream stream, ScenarioFormat format, IEnumerable<Scenario> scenarios)
    {
        IEnumerable<string> lines = Guard.NotNull(scenarios).Select(scenario => scenario.ToJson());
        WriteLines(stream, Guard.Defined(format) == ScenarioFormat.Json ? ["[", string.Join(",\n", lines), "]"] : lines);
    }

    /// <summary>Answers every scenario in a .json or .jsonl file, in order, as the answers are read. A bad scenario is answered as invalid.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="InvalidDataException">The file as a whole cannot be read.</exception>
    public IEnumerable<ScenarioAnswer> Answer(string path)
    {
        using FileStream stream = File.OpenRead(path);
        foreach (ScenarioAnswer answer in Answer(stream, FormatOf(path)))
        {
            yield return answer;
        }
    }

    /// <summary>Answers every scenario in a stream, in order, as the answers are read. A bad scenario is answered as invalid.</summary>
    /// <param name="stream">The text.</param>
    /// <param name="format">Its layout.</param>
    /// <exception cref="InvalidDataException">The text as a whole cannot be read.</exception>
    public IEnumerable<ScenarioAnswer> Answer(Stream stream, ScenarioFormat format) => Batch.Map(ScenarioText.In(Guard.NotNull(stream), Guard.Defined(format)), Answer);

    /// <summary>Answers every scenario in one file into another, one answer on each line. The output appears only once it is complete.</summary>
    /// <param name="inputPath">A .json or .jsonl file.</param>
    /// <param name="outputPath">The file to write. It must not be the input.</param>
    /// <exception cref="InvalidDataException">The input as a whole cannot be read.</exception>
    public RunSummary AnswerTo(string inputPath, string outputPath)
    {
        WholeFile.RequireDistinct(inputPath, outputPath);
        var summary = new RunSummary();
        WholeFile.Write(outputPath, stream => WriteLines(stream, Answer(inputPath).Select(answer =>
        {
            summary.Add(answer.Status);
            return answer.ToJson();
        })));
        return summary;
    }

    private static ScenarioFormat FormatOf(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".JSONL" or ".NDJSON" ? ScenarioFormat.JsonLines : ScenarioFormat.Json;

    private static void WriteLines(Stream stream, IEnumerable<string> lines)
    {
        using var writer = new StreamWriter(Guard.NotNull(stream), new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        foreach (string line in lines)
        {
            writer.WriteLine(line);
        }
    }

    private ScenarioAnswer Answer(ScenarioText text, CancellationToken token)
    {
        JsonField? id = null;
        try
        {
            JsonField root = text.Parse();
            id = ScenarioReader.ReadId(root);
            Scenario scenario = ScenarioReader.Read(root);
            if (scenario.Policy is { } policy)
            {
                return new ScenarioAnswer(id, text.Line, SolutionStatus.Evaluated, "The policy was evaluated as given.", scenario.Model.Evaluate(policy));
            }

            Solution solution = scenario.Problem!.SolveWith(Batch.Solver, token);
            return new ScenarioAnswer(id, text.Line, solution.Status, solution.Message, solution.HasPlan ? solution.Plan : null);
        }
        catch (InvalidDataException error)
        {
            return new ScenarioAnswer(id, text.Line, SolutionStatus.Invalid, error.Message, null);
        }
        catch (ArgumentException error)
        {
            return new ScenarioAnswer(id, text.Line, SolutionStatus.Invalid, $"Line {text.Line}: {JsonLine.Name(Guard.Reason(error))}", null);
        }
        catch (NotConvergedException error)
        {
            return new ScenarioAnswer(id, text.Line, SolutionStatus.NotConverged, error.Message, null);
        }
    }
}
