using System.CommandLine;
using System.Globalization;
using Inventory.Samples.Planner;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

var input = new Argument<string?>("FILE")
{
    Description = "Scenarios (.json, .jsonl) or a catalogue (.csv, .xlsx). Without one, a small invented catalogue is planned.",
    Arity = ArgumentArity.ZeroOrOne,
};
var output = new Option<string>("--out")
{
    Description = "Where to write: .jsonl for scenarios, .csv or .xlsx for a catalogue. Without it, a table is printed.",
    HelpName = "FILE",
};
var command = new RootCommand(
    "Plans orders of perishable items. Exits with 0, or 1 if any entry was invalid, or 2 if a file cannot be read or written."
)
{
    input,
    output,
};
command.SetAction(
    (arguments, cancellation) => Task.Run(() => new PlanningRun(arguments.GetValue(input), arguments.GetValue(output), cancellation).Run())
);

ParseResult parsed = command.Parse(args);
int exitCode = await parsed.InvokeAsync();
return parsed.Errors.Count > 0 ? PlanningRun.Failed : exitCode;
