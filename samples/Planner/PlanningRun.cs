using Inventory.Perishables;
using Inventory.Perishables.IO;
using Inventory.Perishables.Reports;

namespace Inventory.Samples.Planner;

/// <summary>One run of the program: scenarios or a catalogue, to a file or to the screen.</summary>
internal sealed class PlanningRun(Request request, CancellationToken cancellation)
{
    public const int Failed = 2;

    /// <summary>The file that an error would be about.</summary>
    private string? subject = request.Input;
    private bool hasWritten;

    public int Run()
    {
        try
        {
            bool anyInvalid = HasExtension(request.Input, ".json", ".jsonl", ".ndjson")
                ? AnswerScenarios(Existing(request.Input!))
                : PlanCatalogue();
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
            bool hadOutput = (request.Output ?? request.Report) is not null;
            Console.Error.WriteLine(
                Screen.Printable(
                    $"{subject ?? "Planner"}: {Screen.Reason(error)}{(hadOutput && !hasWritten ? " Nothing was written." : string.Empty)}"
                )
            );
            return Failed;
        }
    }

    private static bool HasExtension(string? path, params string[] extensions) =>
        extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private static Stream Example(string name) => typeof(PlanningRun).Assembly.GetManifestResourceStream(name)!;

    /// <summary>Finds a bad name for an output before the work, and not after it.</summary>
    private static void RequireWritable(string flag, string? path, params string[] extensions)
    {
        if (path is not null && !HasExtension(path, extensions))
        {
            throw new IOException($"{flag} must be a {string.Join(" or ", extensions)} file, but was '{path}'.");
        }

        if (path is not null && !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw new IOException($"Cannot write '{path}': its folder does not exist.");
        }
    }

    private string Existing(string path)
    {
        subject = path;
        return File.Exists(path) ? path : throw new IOException(Directory.Exists(path) ? "It is a folder." : "There is no such file.");
    }

    private Batch BatchWith(ProgressBar bar) => new() { Progress = bar, CancellationToken = cancellation };

    private bool AnswerScenarios(string path)
    {
        if (request.CatalogueFlags is [var flag, ..])
        {
            throw new IOException($"{flag} goes with a catalogue, but this file holds scenarios.");
        }

        if (HasExtension(request.Output, ".csv", ".xlsx"))
        {
            throw new IOException($"Scenarios are answered as JSON Lines, so the output cannot be '{request.Output}'.");
        }

        using var bar = new ProgressBar(HasExtension(path, ".json") ? null : path);
        ScenarioFile file = new(path) { Batch = BatchWith(bar), Progress = bar };
        return request.Output is null
            ? Screen.Show("id", [new Section(file.Answer().Select(Line.Of))], bar.Clear)
            : Written(file.AnswerTo(request.Output), bar);
    }

    private bool PlanCatalogue()
    {
        RequireWritable("--out", request.Output, ".csv", ".xlsx");
        RequireWritable("--report", request.Report, ".html", ".htm");
        if (request is { BacktestDays: not null, Sales: null, Input: not null })
        {
            throw new IOException("--backtest needs --sales.");
        }

        using var bar = new ProgressBar(HasExtension(request.Input, ".xlsx") ? null : request.Input);
        Catalogue catalogue = request.Input is null ? OpenExample(bar) : Open(request.Input, bar);
        bar.Begin("replayed");
        Backtest? backtest = request.BacktestDays is { } days ? catalogue.Backtest(days) : null;
        bar.Begin("done");
        OrderList? orders = request.Report is null ? null : catalogue.PlanOrders();
        bool anyInvalid = request.Output is null ? Show(catalogue, orders, bar) : Write(catalogue, orders, request.Output, bar);
        if (backtest is not null)
        {
            Screen.Show(backtest);
        }

        if (orders is not null)
        {
            Report.ForOrders(orders, backtest).Save(request.Report!);
            Console.WriteLine($"The report is in {request.Report}.");
        }

        return anyInvalid;
    }

    private Catalogue OpenExample(ProgressBar bar)
    {
        if ((request.Sales ?? request.Stock) is not null)
        {
            throw new IOException("--sales and --stock go with a catalogue, but no FILE was given.");
        }

        Screen.Say("No file was given, so this is an invented shop. See --help.");
        var shop = new CatalogueOptions
        {
            Sales = new(Example("sales.csv")),
            Stock = new(Example("stock.csv")),
            Today = request.Today,
        };
        return Introduce(new Catalogue(Example("items.csv"), shop) { Batch = BatchWith(bar) }, shop, bar);
    }

    private Catalogue Open(string input, ProgressBar bar)
    {
        foreach (string path in new[] { input, request.Sales, request.Stock }.OfType<string>())
        {
            if (Path.GetFullPath(Existing(path)) == (request.Report is null ? null : Path.GetFullPath(request.Report)))
            {
                throw new IOException($"The report '{request.Report}' is the input file. Choose another name.");
            }
        }

        SheetOptions sheet = request.Sheet with { CancellationToken = cancellation };
        var shop = new CatalogueOptions
        {
            Sales = request.Sales is null ? null : new SalesHistory(subject = request.Sales, sheet with { Progress = bar }),
            Stock = request.Stock is null ? null : new StockCount(subject = request.Stock, sheet),
            Today = request.Today,
            Sheet = sheet,
        };
        return Introduce(new Catalogue(subject = input, shop) { Batch = BatchWith(bar) }, shop, bar);
    }

    private Catalogue Introduce(Catalogue catalogue, CatalogueOptions shop, ProgressBar bar)
    {
        bar.Clear();
        if (request.ShowsColumns)
        {
            Screen.Show("catalogue", catalogue.Headers);
            Screen.Show("sales", shop.Sales?.Headers);
            Screen.Show("stock", shop.Stock?.Headers);
        }

        foreach (string warning in catalogue.Warnings)
        {
            Console.Error.WriteLine($"Warning: {Screen.Printable(warning)}");
        }

        bool isFromSales = request.Today is null && shop.Sales?.LastDay is not null;
        Screen.Say($"Today is {catalogue.Today:dddd yyyy-MM-dd}{(isFromSales ? ", the day after the last sale" : string.Empty)}.");
        if (isFromSales && request.Input is not null && catalogue.Today != DateOnly.FromDateTime(DateTime.Now))
        {
            Screen.Say("That is not this machine's date. To order on another day, give --today.");
        }

        return catalogue;
    }

    private static bool Show(Catalogue catalogue, OrderList? orders, ProgressBar bar)
    {
        orders ??= catalogue.Headers.Any(header => header.Column == "supplier") ? catalogue.PlanOrders() : null;
        return Screen.Show(
            "item",
            orders is { Suppliers.Count: > 0 }
                ? orders.Suppliers.Select(Section.Of)
                : [new Section((orders?.Plans ?? catalogue.Plan()).Select(Line.Of))],
            bar.Clear
        );
    }

    private bool Write(Catalogue catalogue, OrderList? orders, string output, ProgressBar bar)
    {
        orders?.Save(output);
        return Written(orders?.Summary ?? catalogue.PlanTo(output), bar);
    }

    private bool Written(RunSummary summary, ProgressBar bar)
    {
        hasWritten = true;
        bar.Clear();
        Console.WriteLine($"{summary}. Written to {request.Output}.");
        return summary.Count(SolutionStatus.Invalid) > 0;
    }
}
