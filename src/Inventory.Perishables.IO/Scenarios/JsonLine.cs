using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Inventory.Perishables.IO;

/// <summary>The one style in which JSON is written.</summary>
internal static class JsonLine
{
    // These are data files, never part of a page, so accents and apostrophes can stay readable.
    private static readonly JsonSerializerOptions Style = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Of(JsonObject value) => value.ToJsonString(Style);

    /// <summary>A C# name as files spell it.</summary>
    public static string Name<T>(T value)
        where T : notnull => JsonNamingPolicy.CamelCase.ConvertName(value.ToString() ?? string.Empty);
}
