using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace Inventory.Perishables.IO;

/// <summary>The one style in which JSON is written.</summary>
internal static class JsonLine
{
    private static readonly JsonSerializerOptions Style = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static string Of(JsonObject value) => value.ToJsonString(Style);

    /// <summary>A C# name as files spell it.</summary>
    public static string Name<T>(T value)
        where T : notnull => JsonNamingPolicy.CamelCase.ConvertName(value.ToString() ?? string.Empty);
}
