using Inventory.Perishables;
using Inventory.Perishables.IO;

namespace Inventory.Samples.Planner;

/// <summary>One run of the program: scenarios or a catalogue, to a file or to the screen.</summary>
internal sealed class PlanningRun(string? input, string? output, CancellationToken cancellation)
{
    public const int Failed = 2;

    public int Run()
    {
        try
        {
            if (input is not null && !File.Exists(input))
            {
                throw new IOException(Directory.Exists(input) ? "It is a folder." : "There is no such file.");
            }

            bool anyInvalid = HasExtension(input, ".json", ".jsonl", ".ndjson") ? AnswerScenarios(input!) : PlanCatalogue();
            return anyInvalid ? 1 : 0;
        }
        catch (Exception error)
            when (error
                    is IOException
                        or InvalidDataException
                        or UnauthorizedAccessException
                        or ArgumentException
                        or OperationCanceledException
            )
        {
            Console.Error.WriteLine(
                Screen.Printable($"{input ?? "Planner"}: {error.Message}{(output is null ? string.Empty : " Nothing was written.")}")
            );
            return Failed;
        }
    }

    private static bool HasExtension(string? path, params string[] extensions) =>
        extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private bool AnswerScenarios(string path)
    {
        if (output is null)
        {
            using var bar = new ProgressBar(countable: null);
            ScenarioFile file = new(path) { Batch = new Batch { CancellationToken = cancellation }, Progress = bar };
            return Screen.Show("id", file.Answer().Select(Line.Of), bar.Clear);
        }

        return HasExtension(output, ".csv", ".xlsx")
            ? throw new IOException($"Scenarios are answered as JSON Lines, so the output cannot be '{output}'.")
            : Write((batch, bar) => new ScenarioFile(path) { Batch = batch, Progress = bar }.AnswerTo(output));
    }

    private bool PlanCatalogue() =>
        output is not null
            ? Write((batch, _) => Open(batch).PlanTo(output))
            : Screen.Show("sku", Open(new Batch { CancellationToken = cancellation }).Plan().Select(Line.Of));

    private Catalogue Open(Batch batch)
    {
        if (input is null)
        {
            Console.WriteLine("No file was given, so this is an invented grocer's catalogue, in days. See --help.");
        }

        Catalogue catalogue = input is null
            ? new(typeof(PlanningRun).Assembly.GetManifestResourceStream("grocer.csv")!) { Batch = batch }
            : new(input) { Batch = batch };
        foreach (string warning in catalogue.Warnings)
        {
            Console.Error.WriteLine($"Warning: {Screen.Printable(warning)}");
        }

        return catalogue;
    }

    private bool Write(Func<Batch, ProgressBar, RunSummary> write)
    {
        using var bar = new ProgressBar(HasExtension(input, ".json", ".xlsx") ? null : input);
        RunSummary summary = write(new Batch { Progress = bar, CancellationToken = cancellation }, bar);
        bar.Clear();
        Console.WriteLine($"{summary}. Written to {output}.");
        return summary.Count(SolutionStatus.Invalid) > 0;
    }
}
