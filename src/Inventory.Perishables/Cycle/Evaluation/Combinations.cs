namespace Inventory.Perishables.Evaluation;

/// <summary>The terms that cannot go together, and the decisions that need a term.</summary>
internal static class Combinations
{
    public static void RequireAllowed(ICycleTerms terms)
    {
        if (terms is { RentedStore: not null, ProductionRate: { } rate })
        {
            throw Guard.BadField(
                $"rentedStore cannot go with productionRate {Words.Exact(rate)}, since only a delivery fills two stores. Drop one of them.",
                nameof(ICycleTerms.RentedStore)
            );
        }

        if (terms is { DiscountRate: > 0, Credit: { HasInterest: true } credit })
        {
            throw Guard.BadField(
                $"discountRate {Words.Exact(terms.DiscountRate)} cannot go with the credit's interestEarned {Words.Exact(credit.InterestEarned)} "
                    + $"and interestPaid {Words.Exact(credit.InterestPaid)}, which would count the time twice. Drop the discount rate, or both of those.",
                nameof(ICycleTerms.DiscountRate)
            );
        }
    }

    public static void RequireTermsFor(ICycleTerms terms, double leftover, double preservationSpend)
    {
        if (leftover > 0 && terms.Clearance is null)
        {
            throw Guard.Refuse(nameof(leftover), leftover, "0, since the model has no clearance");
        }

        if (preservationSpend > 0 && terms.Preservation is null)
        {
            throw Guard.Refuse(nameof(preservationSpend), preservationSpend, "0, since the model has no preservation");
        }
    }
}
