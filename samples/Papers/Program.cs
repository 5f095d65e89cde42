using System.CommandLine;
using System.Globalization;
using Inventory.Samples.Papers;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

var report = new Option<string>("--report")
{
    Description = "Recompute every published row, and write an HTML report with charts.",
    HelpName = "FILE.html",
};
var command = new RootCommand("Solves the five papers' examples, and shows each computed figure beside the printed one.") { report };
command.SetAction(arguments =>
{
    if (arguments.GetValue(report) is not { } path)
    {
        Examples.Print(Console.Out);
        return 0;
    }

    try
    {
        ReplicationReport.Build().Save(path);
        Console.WriteLine($"Recomputed {PrintedRow.All.Count} published rows into {path}.");
        return 0;
    }
    catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
    {
        Console.Error.WriteLine(error.Message);
        return 2;
    }
});
return command.Parse(args).Invoke();
