using Inventory.Perishables;
using Inventory.Perishables.Papers;

namespace Inventory.Benchmarks;

/// <summary>What each further term costs, as a multiple of the same model's solve without it.</summary>
internal static class TermTimings
{
    public static void Print()
    {
        (string Name, Problem Problem)[] twins =
        [
            ("decay", Workloads.DecayItem(1300)),
            ("kumar_singh", KumarSinghModel.Example4.ToProblem()),
            ("weibull", Workloads.WeibullItem()),
        ];
        (string Name, Func<double> Solve)[][] rows = [.. twins.Select(twin => Cases(twin.Problem))];
        QuickRun.Warm(rows.SelectMany(row => row.Select(each => each.Solve)).ToArray(), seconds: 6);
        foreach (((string name, _), (string Name, Func<double> Solve)[] row) in twins.Zip(rows))
        {
            double[] times = [.. row.Select(each => QuickRun.Best(each.Solve))];
            Console.WriteLine(
                $"{name} {times[0]:0.0} µs: {string.Join(", ", row.Zip(times, (each, time) => $"{each.Name} {time / times[0]:0.0}").Skip(1))}"
            );
        }
    }

    /// <summary>The twin, and then each term at a size that matters to its plan. All get a shelf life, or some would run away.</summary>
    private static (string Name, Func<double> Solve)[] Cases(Problem twin)
    {
        (InventoryModel model, Plan plan) = (twin.Model, twin.Solve().Plan);
        (double time, double cost, double waste) = (
            plan.StockoutTime,
            plan.PerCycle.Purchase / plan.OrderQuantity,
            plan.WasteShare * plan.CostRate
        );
        (string Name, InventoryModel Model)[] models =
        [
            ("plain", model),
            ("discounting", model with { DiscountRate = 0.02 / time }),
            (
                "credit",
                model with
                {
                    Credit = new()
                    {
                        Period = time / 2,
                        InterestEarned = 0.01 / time,
                        InterestPaid = 0.02 / time,
                    },
                }
            ),
            (
                "carbon",
                model with
                {
                    Carbon = new()
                    {
                        Price = cost,
                        PerOrder = 0.01 * plan.OrderQuantity,
                        PerUnit = 0.02,
                        PerUnitSpoiled = 0.1,
                    },
                }
            ),
            (
                "stores",
                model with
                {
                    RentedStore = new()
                    {
                        OwnCapacity = plan.PeakStock / 2,
                        Holding = HoldingCost.Constant(1.5 * model.Holding.Rate(time)),
                        Deterioration = model.Deterioration,
                    },
                }
            ),
            ("freshness", model with { Demand = model.Demand.WithFreshness(20 * time) }),
            ("expiry", model with { Deterioration = Deterioration.Expiry(10 * time, 10 * time) }),
            ("clearance", model with { Clearance = new() { Price = 0.5 * cost } }),
            (
                "preservation",
                model with
                {
                    Preservation = new() { Effect = 4 / waste, MaxSpend = waste },
                }
            ),
        ];

        return
        [
            .. models.Select(each =>
                (
                    each.Name,
                    (Func<double>)(
                        () =>
                            new Problem(each.Model with { }, twin.Objective) { Limits = twin.Limits with { ShelfLife = 5 * time } }
                                .Solve()
                                .ObjectiveValue
                    )
                )
            ),
        ];
    }
}
