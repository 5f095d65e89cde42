using System.CommandLine;
using System.Globalization;
using Inventory.Samples.Planner;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

var flags = new Flags();
Command command = flags.Command();
command.SetAction((arguments, cancellation) => Task.Run(() => new PlanningRun(flags.Read(arguments), cancellation).Run()));

ParseResult parsed = command.Parse(args);
int exitCode = await parsed.InvokeAsync();
return parsed.Errors.Count > 0 ? PlanningRun.Failed : exitCode;
