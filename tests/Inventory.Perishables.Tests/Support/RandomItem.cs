namespace Inventory.Perishables.Tests;

[Flags]
internal enum Flavours
{
    None = 0,

    /// <summary>Every number has one digit, so that limits coincide as they do in people's own models.</summary>
    Round = 1,

    /// <summary>The item is made on a line that is near its capacity, and demand often has a trend.</summary>
    Busy = 2,

    /// <summary>The item has one or more of the further terms.</summary>
    Terms = 4,
}

/// <summary>
/// A seeded random problem over all built-in parts and limits. The same seed gives the same item in any units:
/// one of its natural cycles is <c>Time</c> long, sells about <c>Quantity</c>, and each unit costs about <c>Money</c>.
/// </summary>
internal sealed class RandomItem
{
    private readonly Random random;
    private readonly Flavours flavours;

    public RandomItem(int seed, double timeUnit = 1, double quantityUnit = 1, double moneyUnit = 1, Flavours flavours = Flavours.None)
    {
        (random, this.flavours) = (new Random(seed), flavours);
        (Time, Quantity, Money) = (
            timeUnit * Spread(1e-2, 1e2),
            quantityUnit * Spread(1e-1, 1e5),
            moneyUnit / quantityUnit * Spread(1e-1, 1e3)
        );
        bool priced = Chance(IsBusy ? 0.7 : 0.4);
        var model = new InventoryModel
        {
            Demand = RandomDemand(priced),
            Deterioration = RandomDecay(nested: false),
            Holding = RandomHolding(),
            OrderCost = Money * Quantity * Spread(0.02, 0.4),
            UnitCost = RandomUnitCost(),
            SpoilageCost = Maybe(0.4, Money * Spread(0.05, 1)) ?? 0,
            SalvageValue = Maybe(0.25, Money * Spread(0.05, 0.6)) ?? 0,
            Overhead = Maybe(0.15, Money * Rate * 0.1) ?? 0,
            Shortage = Chance(0.5) ? RandomShortage() : null,
            ProductionRate = IsBusy ? Rate * Spread(0.7, 2.5) : Maybe(0.2, Rate * Spread(1.3, 8)),
        };
        Objective objective = priced || Chance(0.4) ? Objective.Profit : Objective.Cost;
        Problem = new Problem(model, objective) { Limits = RandomLimits(priced) };
        Problem = flavours.HasFlag(Flavours.Terms) ? WithTerms(Problem) : Problem;
    }

    public double Time { get; }

    public double Quantity { get; }

    public double Money { get; }

    public Problem Problem { get; }

    public InventoryModel Model => Problem.Model;

    private bool IsBusy => flavours.HasFlag(Flavours.Busy);

    private double Rate => Quantity / Time;

    /// <summary>A policy of a natural size, which ignores the limits.</summary>
    public Policy NextPolicy()
    {
        double cycleLength = Time * Spread(0.3, 2);
        return new Policy(cycleLength, Model.Shortage is null ? null : cycleLength * Spread(0.3, 1), Money * Spread(1.8, 2.5));
    }

    private bool Chance(double probability) => random.NextDouble() < probability;

    private double? Maybe(double probability, double value) => Chance(probability) ? value : null;

    private double Spread(double low, double high)
    {
        double value = low * Math.Pow(high / low, random.NextDouble()),
            digit = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return flavours.HasFlag(Flavours.Round) ? Math.Clamp(digit * Math.Round(value / digit), low, high) : value;
    }

    private IDemand RandomDemand(bool priced)
    {
        (double choke, double elasticity, double steepness) = (Spread(2.5, 6), Spread(1.3, 4), Spread(0.4, 1.5));
        IDemand demand = !priced
            ? Demand.Constant(Rate)
            : random.Next(3) switch
            {
                0 => Demand.LinearInPrice(2 * Rate, 2 * Rate / (choke * Money)),
                1 => Demand.Isoelastic(Rate * Math.Pow(2 * Money, elasticity), elasticity),
                _ => Demand.ExponentialInPrice(Rate * Math.Exp(2 * steepness), steepness / Money),
            };
        demand = random.Next(IsBusy ? 4 : 10) switch
        {
            0 => Demand.Product(demand, Demand.PolynomialInTime(1, Spread(0.05, 1) / Time, Spread(0.01, 0.3) / (Time * Time))),
            1 => Demand.Product(demand, Demand.ExponentialInTime(1, (Chance(0.5) ? 1 : -1) * Spread(0.05, 0.8) / Time)),
            2 => Demand.Product(demand, Demand.Ramp(Spread(0.1, 1), Spread(0.3, 2) / Time, Time * Spread(0.2, 1.5))),
            _ => demand,
        };
        double exponent = Spread(0.15, 0.7),
            effect = Spread(0.1, 1) / Math.Pow(Quantity, exponent);
        return random.Next(30) switch
        {
            < 4 => demand.WithStockEffect(Spread(0.02, 0.4) / Time),
            4 => Demand.Product(demand, Demand.Constant(1).WithStockEffect(Spread(0.02, 0.4) / Quantity)),
            5 => Demand.Product(demand, Demand.Constant(0).WithStockEffect(2 * effect, exponent)),
            6 => Demand.Product(demand, Demand.Constant(1).WithStockEffect(effect, exponent)),
            < 10 => Demand.StockThreshold(Quantity * Spread(0.1, 0.9), Demand.Product(demand, Demand.Constant(Spread(0.6, 2))), demand),
            _ => demand,
        };
    }

    private IDeterioration RandomDecay(bool nested) =>
        random.Next(nested ? 5 : 8) switch
        {
            0 => Deterioration.None,
            1 or 2 => Deterioration.Constant(Spread(0.01, 1) / Time),
            3 => Deterioration.Linear(Spread(0.01, 0.3) / Time, Spread(0.01, 0.5) / (Time * Time)),
            4 or 5 => Weibull(shape: Spread(0.2, 6)),
            6 => RandomDecay(nested: true).After(Time * Spread(0.1, 1.2)),
            _ => Deterioration.TwoPhase(Time * Spread(0.1, 1.2), RandomDecay(nested: true), RandomDecay(nested: true)),
        };

    private IDeterioration Weibull(double shape) => Deterioration.Weibull(Spread(0.02, 0.6) / Math.Pow(Time, shape), shape);

    private IHoldingCost RandomHolding()
    {
        double share = Spread(0.03, 0.6) / Time,
            rate = share * Money;
        return random.Next(5) switch
        {
            0 => HoldingCost.Linear(rate, rate * Spread(0.1, 2) / Time),
            1 => HoldingCost.Steps(
                new(0, rate),
                new(Time * Spread(0.2, 0.7), rate * Spread(0.4, 3)),
                new(Time * Spread(0.8, 2), rate * Spread(0.4, 3))
            ),
            2 => HoldingCost.ShareOfUnitCost(share),
            _ => HoldingCost.Constant(rate),
        };
    }

    private UnitCost RandomUnitCost()
    {
        PriceTier[] tiers =
        [
            new(0, Money),
            new(Quantity * Spread(0.4, 1.2), Money * Spread(0.9, 1.02)),
            new(Quantity * Spread(1.3, 5), Money * Spread(0.7, 0.95)),
        ];
        return random.Next(8) switch
        {
            0 => UnitCost.AllUnits(tiers),
            1 => UnitCost.Incremental(tiers),
            _ => UnitCost.Flat(Money),
        };
    }

    private Shortage RandomShortage() =>
        new()
        {
            Backlog = random.Next(4) switch
            {
                0 => Backlog.Full,
                1 => Backlog.Fraction(Spread(0.4, 1)),
                2 => Backlog.Reciprocal(Spread(0.1, 5) / Time),
                _ => Backlog.Exponential(Spread(0.1, 5) / Time),
            },
            BacklogCost = Money * Spread(0.1, 2) / Time,
            BackorderFee = Maybe(0.2, Money * Spread(0.01, 0.3)) ?? 0,
            LostSaleCost = Maybe(0.85, Money * Spread(0.5, 3)) ?? 0,
        };

    /// <summary>One term for certain, and each other one now and then.</summary>
    private Problem WithTerms(Problem problem)
    {
        int certain = random.Next(8);
        bool Has(int term) => Chance(0.15) || term == certain;
        (InventoryModel model, Limits limits, bool isDiscounted) = (problem.Model, problem.Limits, Has(0));
        double Interest(double most) => isDiscounted ? 0 : Maybe(0.85, Spread(0.02, most) / Time) ?? 0;
        double Emitting(double size) => Maybe(0.7, size * Spread(0.02, 0.5)) ?? 0;
        model = model with
        {
            DiscountRate = isDiscounted ? Spread(0.005, 1) / Time : 0,
            Credit = Has(1)
                ? new()
                {
                    Period = Time * Spread(0.2, 3),
                    InterestEarned = Interest(0.4),
                    InterestPaid = Interest(0.6),
                }
                : null,
            Carbon = Has(2)
                ? new()
                {
                    Price = Money * Spread(0.2, 2),
                    PerOrder = Emitting(Quantity),
                    PerUnit = Emitting(1),
                    PerUnitHeld = Emitting(1 / Time),
                    PerUnitSpoiled = Emitting(2),
                    Allowance = Emitting(4 * Rate),
                }
                : null,
            RentedStore = Has(3)
                ? new()
                {
                    OwnCapacity = Quantity * Spread(0.1, 1.5),
                    Holding = RandomHolding(),
                    Deterioration = RandomDecay(nested: false),
                }
                : null,
            Clearance = Has(4)
                ? new()
                {
                    Price =
                        Money
                        * random.Next(4) switch
                        {
                            0 => 0,
                            1 => 1,
                            _ => Spread(0.3, 1.1),
                        },
                }
                : null,
            Preservation = Has(5)
                ? new() { Effect = Spread(3, 100) / (Money * Rate), MaxSpend = Maybe(0.7, Money * Rate * Spread(0.01, 0.3)) }
                : null,
            Demand = Has(6) ? model.Demand.WithFreshness(Time * Spread(1, 6)) : model.Demand,
            Deterioration = Has(7) ? Deterioration.Expiry(Time * Spread(0.7, 5), Time * Spread(0.05, 3)) : model.Deterioration,
        };
        return problem with
        {
            Model = model.RentedStore is null ? model : model with { ProductionRate = null },
            Limits = limits with
            {
                Leftover = model.Clearance is null ? Bounds.Free : RandomBounds(0.2 * Quantity, 0.25),
                PreservationSpend = model.Preservation is null ? Bounds.Free : RandomBounds(0.02 * Money * Rate, 0.2),
            },
        };
    }

    private Bounds RandomBounds(double scale, double probability) =>
        !Chance(probability)
            ? Bounds.Free
            : random.Next(8) switch
            {
                0 => scale * Spread(0.5, 1.5),
                1 or 2 => Bounds.AtLeast(scale * Spread(0.3, 2)),
                3 => Bounds.Between(scale * Spread(0.3, 0.9), scale * Spread(0.9, 3)),
                _ => Bounds.AtMost(scale * Spread(0.5, 4)),
            };

    private Limits RandomLimits(bool priced) =>
        new()
        {
            Price = priced ? RandomBounds(2 * Money, 0.35) : Money * Spread(1.2, 3),
            CycleLength = RandomBounds(Time, IsBusy ? 0.8 : 0.35),
            StockoutTime = RandomBounds(0.7 * Time, 0.08),
            OrderQuantity = RandomBounds(Quantity, 0.2),
            PeakStock = RandomBounds(0.7 * Quantity, 0.2),
            ShelfLife = Maybe(0.25, Time * Spread(0.4, 3)),
            PackSize = Maybe(0.2, Quantity * Spread(0.002, 0.8)),
            CycleStep = Maybe(0.15, Time * Spread(0.05, 0.9)),
            MinFillRate = Maybe(0.15, Spread(0.5, 1)),
        };
}
