using System.Linq.Expressions;
using System.Reflection;
using Inventory.Perishables.Papers;

namespace Inventory.Perishables;

/// <summary>A number that a sensitivity analysis can change.</summary>
/// <typeparam name="T">What it belongs to: a <see cref="Problem"/>, a paper's model, or your own solvable type.</typeparam>
public sealed class Parameter<T>
    where T : ISolvable
{
    private readonly Func<T, double> read;
    private readonly Func<T, double, T> change;

    /// <summary>A parameter of your own.</summary>
    /// <param name="name">What to call it in tables and charts.</param>
    /// <param name="read">Its present value, from which percentage changes are taken.</param>
    /// <param name="change">A copy of the subject with the parameter at a new value.</param>
    public Parameter(string name, Func<T, double> read, Func<T, double, T> change) =>
        (Name, this.read, this.change) = (Guard.NotNull(name), Guard.NotNull(read), Guard.NotNull(change));

    /// <summary>What it is called in tables and charts.</summary>
    public string Name { get; }

    /// <summary>The <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    internal double Read(T subject) => Guard.Finite(read(subject), Name);

    internal T Change(T subject, double value) => change(subject, value);
}

/// <summary>
/// Ready-made parameters. A factor multiplies an input of a <see cref="Problem"/>: 1 leaves it as it is, and 1.25 adds a quarter.
/// </summary>
public static class Parameter
{
    /// <summary>A multiplier on the whole demand.</summary>
    public static Parameter<Problem> DemandFactor { get; } =
        Multiplier("demand factor", (model, factor) => model with { Demand = Demand.Product(model.Demand, Demand.Constant(factor)) });

    /// <summary>A multiplier on the rate of spoilage at every time, in both stores if there are two.</summary>
    public static Parameter<Problem> DeteriorationFactor { get; } =
        Multiplier("deterioration factor", (model, factor) =>
            model with
            {
                Deterioration = model.Deterioration.Times(factor),
                RentedStore = model.RentedStore is { } store ? store with { Deterioration = store.Deterioration.Times(factor) } : null,
            }
        );

    /// <summary>A multiplier on the holding cost at every time, in both stores if there are two.</summary>
    public static Parameter<Problem> HoldingFactor { get; } =
        Multiplier("holding cost factor", (model, factor) =>
            model with
            {
                Holding = model.Holding.Times(factor),
                RentedStore = model.RentedStore is { } store ? store with { Holding = store.Holding.Times(factor) } : null,
            }
        );

    /// <summary>A multiplier on the order cost.</summary>
    public static Parameter<Problem> OrderCostFactor { get; } =
        Multiplier("order cost factor", (model, factor) => model with { OrderCost = factor * model.OrderCost });

    /// <summary>A multiplier on the price of every tier of the unit cost.</summary>
    public static Parameter<Problem> UnitCostFactor { get; } =
        Multiplier("unit cost factor", (model, factor) => model with { UnitCost = model.UnitCost.Times(factor) });

    /// <summary>The shelf life itself. A problem with none reads as 0.</summary>
    public static Parameter<Problem> ShelfLife { get; } =
        new(
            "shelf life",
            problem => problem.Limits.ShelfLife ?? 0,
            (problem, life) => problem with { Limits = problem.Limits with { ShelfLife = life } }
        );

    /// <summary>The selling price itself, which each case fixes. A problem whose price is not fixed reads as 0.</summary>
    public static Parameter<Problem> Price { get; } =
        new(
            "price",
            problem => problem.Limits.Price is { IsFixed: true, Min: { } price } ? price : 0,
            (problem, price) => problem with { Limits = problem.Limits with { Price = price } }
        );

    /// <summary>The discount rate itself.</summary>
    public static Parameter<Problem> DiscountRate { get; } =
        OfTerm("discount rate", model => model.DiscountRate, (model, value) => model with { DiscountRate = value });

    /// <summary>The credit period itself. The model must have a <see cref="TradeCredit"/>.</summary>
    public static Parameter<Problem> CreditPeriod { get; } =
        OfTerm(
            "credit period",
            model => model.Credit?.Period,
            (model, value) => model with { Credit = model.Credit! with { Period = value } }
        );

    /// <summary>The carbon price itself. The model must have a <see cref="Carbon"/>.</summary>
    public static Parameter<Problem> CarbonPrice { get; } =
        OfTerm(
            "carbon price",
            model => model.Carbon?.Price,
            (model, value) => model with { Carbon = model.Carbon! with { Price = value } }
        );

    /// <summary>The own store's capacity itself. The model must have a <see cref="RentedStore"/>.</summary>
    public static Parameter<Problem> OwnCapacity { get; } =
        OfTerm(
            "own capacity",
            model => model.RentedStore?.OwnCapacity,
            (model, value) => model with { RentedStore = model.RentedStore! with { OwnCapacity = value } }
        );

    /// <summary>The clearance price itself. The model must have a <see cref="Clearance"/>.</summary>
    public static Parameter<Problem> ClearancePrice { get; } =
        OfTerm(
            "clearance price",
            model => model.Clearance?.Price,
            (model, value) => model with { Clearance = model.Clearance! with { Price = value } }
        );

    /// <summary>The effect of preservation itself. The model must have a <see cref="Preservation"/>.</summary>
    public static Parameter<Problem> PreservationEffect { get; } =
        OfTerm(
            "preservation effect",
            model => model.Preservation?.Effect,
            (model, value) => model with { Preservation = model.Preservation! with { Effect = value } }
        );

    /// <summary>
    /// A numeric property of a paper's model, as in <c>Parameter.Of&lt;KumarModel&gt;(paper =&gt; paper.HoldingCost)</c>.
    /// </summary>
    /// <typeparam name="T">The paper's model.</typeparam>
    /// <param name="property">A lambda that reads the property and does nothing else.</param>
    public static Parameter<T> Of<T>(Expression<Func<T, double>> property)
        where T : PaperModel
    {
        if (
            Guard.NotNull(property).Body
            is not MemberExpression { Member: PropertyInfo { CanWrite: true } member, Expression: ParameterExpression }
        )
        {
            throw new ArgumentException(
                $"property must read one of the paper's parameters, as paper => paper.Price does, but was {property}.",
                nameof(property)
            );
        }

        return new Parameter<T>(
            member.Name,
            paper => (double)member.GetValue(paper)!,
            (paper, value) =>
            {
                T copy = paper with { };
                member.SetValue(copy, value, BindingFlags.DoNotWrapExceptions, null, null, null);
                return copy;
            }
        );
    }

    private static Parameter<Problem> Multiplier(string name, Func<InventoryModel, double, InventoryModel> scale) =>
        new(name, _ => 1, (problem, factor) => problem.WithModels(model => scale(model, Guard.NonNegative(factor, name))));

    private static Parameter<Problem> OfTerm(
        string name,
        Func<InventoryModel, double?> read,
        Func<InventoryModel, double, InventoryModel> set
    )
    {
        double Read(InventoryModel model) =>
            read(model) ?? throw Guard.BadField($"parameter must be one that the model has, but it has no {name}.", "parameter");
        return new(
            name,
            problem => Read(problem.Model),
            (problem, value) => problem.WithModels(model => Read(model) == value ? model : set(model, value))
        );
    }
}
