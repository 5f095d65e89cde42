using System.Text.Json.Nodes;
using static Inventory.Perishables.IO.PartReader;
using static Inventory.Perishables.IO.PartWriter;

namespace Inventory.Perishables.IO;

/// <summary>The further terms of a cycle, to and from scenario JSON.</summary>
internal static class TermJson
{
    public static TradeCredit ReadCredit(JsonField credit) =>
        new()
        {
            Period = credit.Number("period"),
            InterestEarned = credit.OptionalNumber("interestEarned") ?? 0,
            InterestPaid = credit.OptionalNumber("interestPaid") ?? 0,
        };

    public static JsonObject? Write(TradeCredit? credit) =>
        credit is null
            ? null
            : Fields(
                ("period", credit.Period),
                ("interestEarned", UnlessZero(credit.InterestEarned)),
                ("interestPaid", UnlessZero(credit.InterestPaid))
            );

    public static Carbon ReadCarbon(JsonField carbon) =>
        new()
        {
            Price = carbon.OptionalNumber("price") ?? 0,
            PerOrder = carbon.OptionalNumber("perOrder") ?? 0,
            PerUnit = carbon.OptionalNumber("perUnit") ?? 0,
            PerUnitHeld = carbon.OptionalNumber("perUnitHeld") ?? 0,
            PerUnitSpoiled = carbon.OptionalNumber("perUnitSpoiled") ?? 0,
            Allowance = carbon.OptionalNumber("allowance") ?? 0,
        };

    public static JsonObject? Write(Carbon? carbon) =>
        carbon is null
            ? null
            : Fields(
                ("price", UnlessZero(carbon.Price)),
                ("perOrder", UnlessZero(carbon.PerOrder)),
                ("perUnit", UnlessZero(carbon.PerUnit)),
                ("perUnitHeld", UnlessZero(carbon.PerUnitHeld)),
                ("perUnitSpoiled", UnlessZero(carbon.PerUnitSpoiled)),
                ("allowance", UnlessZero(carbon.Allowance))
            );

    public static RentedStore ReadRentedStore(JsonField store) =>
        new()
        {
            OwnCapacity = store.Number("ownCapacity"),
            Holding = ReadHolding(store.Required("holding")),
            Deterioration = store.Optional("deterioration") is { } decay ? ReadDeterioration(decay) : Deterioration.None,
        };

    public static JsonObject? Write(RentedStore? store) =>
        store is null
            ? null
            : Fields(
                ("ownCapacity", store.OwnCapacity),
                ("holding", WritePart(store.Holding)),
                ("deterioration", store.Deterioration.Equals(Deterioration.None) ? null : WritePart(store.Deterioration))
            );

    public static Clearance ReadClearance(JsonField clearance) => new() { Price = clearance.OptionalNumber("price") ?? 0 };

    public static JsonObject? Write(Clearance? clearance) => clearance is null ? null : Fields(("price", clearance.Price));

    public static Preservation ReadPreservation(JsonField preservation) =>
        new() { Effect = preservation.Number("effect"), MaxSpend = preservation.OptionalNumber("maxSpend") };

    public static JsonObject? Write(Preservation? preservation) =>
        preservation is null ? null : Fields(("effect", preservation.Effect), ("maxSpend", preservation.MaxSpend));
}
