using System.Globalization;
using BenchmarkDotNet.Running;
using Inventory.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case ["--quick"]:
        QuickRun.Print([
            ("decay", Workloads.Decay),
            ("kumar", Workloads.Kumar),
            ("kumar_singh", Workloads.KumarSingh),
            ("choudri", Workloads.Choudri),
        ]);
        break;
    case ["--solves", var scenarios]:
        SolveTimes.Print(scenarios);
        break;
    case ["--terms"]:
        TermTimings.Print();
        break;
    case ["--groups"]:
        GroupTimings.Print();
        break;
    case ["--scale"]:
        ScaleRun.Batches();
        break;
    case ["--catalogue", var rows]:
        ScaleRun.Catalogue(int.Parse(rows, CultureInfo.InvariantCulture));
        break;
    case ["--shop", var items, var shopFolder]:
        ShopRun.Print(int.Parse(items, CultureInfo.InvariantCulture), shopFolder);
        break;
    case ["--ranges", var sales]:
        RangeCoverage.Print(sales);
        break;
    case ["--shelf"]:
        ShelfTimings.Print();
        break;
    case ["--shelf-gaps", var folder]:
        ShelfGaps.Print(folder);
        break;
    case ["--optimum", var cases, var life]:
        ExactTimings.Optimum(cases, int.Parse(life, CultureInfo.InvariantCulture));
        break;
    case ["--schedules", var schedules]:
        ExactTimings.Schedules(schedules);
        break;
    case ["--real-demand", var path]:
        RealDemandRun.Print(path);
        break;
    default:
        BenchmarkSwitcher.FromAssembly(typeof(Workloads).Assembly).Run(args.Length > 0 ? args : ["--filter", "*"]);
        break;
}
