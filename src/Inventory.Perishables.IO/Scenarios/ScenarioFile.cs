using System.Text;
using Inventory.Perishables.Files;

namespace Inventory.Perishables.IO;

/// <summary>
/// A file of scenario JSON. Reading it throws an <see cref="InvalidDataException"/> if the file as a whole cannot be read.
/// </summary>
public sealed class ScenarioFile
{
    private readonly Source source;
    private readonly ScenarioFormat format;

    /// <summary>The scenarios in a file.</summary>
    /// <param name="path">A .jsonl file with one scenario on each line, or any other with one scenario or an array of them.</param>
    public ScenarioFile(string path) => (source, format) = (new Source(path), FormatOf(path));

    /// <summary>The scenarios in a stream, which can be read once and is left open.</summary>
    /// <param name="stream">The text.</param>
    /// <param name="format">Its layout.</param>
    public ScenarioFile(Stream stream, ScenarioFormat format) => (source, this.format) = (new Source(stream), Guard.Defined(format));

    /// <summary>The threads, solver, progress and cancellation with which scenarios are answered.</summary>
    public Batch Batch
    {
        get;
        init => field = Guard.NotNull(value, nameof(Batch));
    } = Batch.Default;

    /// <summary>
    /// Told now and then how far the task of a shelf has got, from the thread that runs it. The <see cref="Batch"/> counts whole scenarios.
    /// </summary>
    public IProgress<ScenarioProgress>? Progress { get; init; }

    private IEnumerable<ScenarioText> Texts => source.Read(stream => ScenarioText.In(stream, format));

    /// <summary>Writes scenarios to a .json or .jsonl file, which replaces any earlier one only once it is complete.</summary>
    /// <param name="path">The file.</param>
    /// <param name="scenarios">The scenarios.</param>
    public static void Write(string path, IEnumerable<Scenario> scenarios) =>
        WholeFile.Write(path, stream => Write(stream, FormatOf(path), scenarios));

    /// <summary>Writes scenarios to a stream as UTF-8, and leaves it open.</summary>
    /// <param name="stream">Where to write.</param>
    /// <param name="format">The layout.</param>
    /// <param name="scenarios">The scenarios.</param>
    public static void Write(Stream stream, ScenarioFormat format, IEnumerable<Scenario> scenarios)
    {
        IEnumerable<string> lines = Guard.NotNull(scenarios).Select(scenario => scenario.ToJson());
        WriteLines(stream, Guard.Defined(format) == ScenarioFormat.Json ? ["[", string.Join(",\n", lines), "]"] : lines);
    }

    /// <summary>Every scenario.</summary>
    /// <exception cref="InvalidDataException">Any of them is wrong. The message gives the line and the field.</exception>
    public IReadOnlyList<Scenario> Read() => [.. Texts.Select(text => ScenarioReader.Read(text.Parse()))];

    /// <summary>Answers every scenario, in order, as the answers are read. A bad scenario is answered as invalid.</summary>
    public IEnumerable<ScenarioAnswer> Answer() => Batch.Map(Texts, Answer, text => text.Size);

    /// <summary>Answers every scenario into a file, one answer on each line. The file appears only once it is complete.</summary>
    /// <param name="outputPath">The file to write. It must not be the input.</param>
    public RunSummary AnswerTo(string outputPath)
    {
        var summary = new RunSummary();
        Source.WriteElsewhere([source], outputPath, output => WriteAnswers(output, summary));
        return summary;
    }

    /// <summary>Answers every scenario into a stream, one answer on each line, and leaves it open.</summary>
    /// <param name="output">Where to write.</param>
    public RunSummary AnswerTo(Stream output)
    {
        source.RequireDistinct(output);
        var summary = new RunSummary();
        WriteAnswers(output, summary);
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

    private void WriteAnswers(Stream output, RunSummary summary) =>
        WriteLines(output, summary.Counting(Answer(), answer => answer.Status).Select(answer => answer.ToJson()));

    private ScenarioAnswer Answer(ScenarioText text, CancellationToken token)
    {
        JsonField? id = null;
        try
        {
            JsonField root = text.Parse();
            id = ScenarioReader.ReadId(root);
            Scenario scenario = ScenarioReader.Read(root);
            if (scenario is { Shelf: { } shelf, Task: { } task })
            {
                ShelfOutcome outcome = task.Run(shelf, scenario.Start, new LineProgress(Progress, text.Line), token);
                string notes = ShelfReader.Notes(root);
                return new ScenarioAnswer(id, text.Line, outcome.Status, outcome.Message + notes, null)
                {
                    ShelfResult = outcome.Result,
                    Notes = notes,
                };
            }

            if (scenario.Group?.Solve(token) is { } solved)
            {
                return new ScenarioAnswer(id, text.Line, solved.Status, solved.Message, null)
                {
                    GroupPlan = solved.HasPlan ? solved.Plan : null,
                };
            }

            if (scenario.Policy is { } policy)
            {
                return new ScenarioAnswer(
                    id,
                    text.Line,
                    SolutionStatus.Evaluated,
                    "The policy was evaluated as given.",
                    scenario.Model.Evaluate(policy)
                );
            }

            Solution solution = scenario.Problem!.SolveWith(Batch.Solver, token);
            solution.FindBindingLimits(token);
            return new ScenarioAnswer(id, text.Line, solution.Status, solution.Message, solution.HasPlan ? solution.Plan : null);
        }
        catch (InvalidDataException error)
        {
            return new ScenarioAnswer(id, text.Line, SolutionStatus.Invalid, error.Message, null);
        }
        catch (ArgumentException error)
        {
            return new ScenarioAnswer(
                id,
                text.Line,
                SolutionStatus.Invalid,
                $"Line {text.Line}: {JsonLine.Name(Guard.Reason(error))}",
                null
            );
        }
        catch (NoRuleException error)
        {
            return new ScenarioAnswer(id, text.Line, error.Status, error.Message, null);
        }
        catch (NotConvergedException error)
        {
            return new ScenarioAnswer(id, text.Line, SolutionStatus.NotConverged, error.Message, null);
        }
    }

    private sealed class LineProgress(IProgress<ScenarioProgress>? progress, int line) : IProgress<double>
    {
        public void Report(double value) => progress?.Report(new ScenarioProgress(line, value));
    }
}
