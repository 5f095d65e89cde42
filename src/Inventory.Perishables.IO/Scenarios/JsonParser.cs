using System.Buffers;
using System.Text;
using System.Text.Json;

namespace Inventory.Perishables.IO;

/// <summary>Turns the text of one scenario into fields, in bounded memory.</summary>
internal sealed class JsonParser
{
    /// <summary>The parser's own reason may quote the input, and is cut to this many characters.</summary>
    private const int LongestReason = 300;

    public static readonly JsonReaderOptions Options = new()
    {
        MaxDepth = InputLimits.Nesting,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private readonly LineCounter lines;
    private long values;

    private JsonParser(LineCounter lines) => this.lines = lines;

    public static JsonField Parse(string json, int firstLine) => Parse(new ReadOnlySequence<byte>(Encoding.UTF8.GetBytes(json)), firstLine);

    public static JsonField Parse(ReadOnlySequence<byte> json, int firstLine)
    {
        var parser = new JsonParser(new LineCounter(json, firstLine));
        var reader = new Utf8JsonReader(json, Options);
        try
        {
            reader.Read();
            JsonField root = parser.ReadValue(ref reader, null, null);

            // Reading on finds any text after the value.
            reader.Read();
            return root;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw NotJson(error, firstLine, parser.lines.Line);
        }
    }

    public static InvalidDataException NotJson(Exception error, int firstLine, int lastLine)
    {
        long at = error is JsonException { LineNumber: { } number } ? firstLine + number : lastLine;
        return new InvalidDataException(
            $"Line {at}: this is not valid JSON. {Spelling.Shorten(error.Message.Split(" LineNumber:")[0], LongestReason)}",
            error
        );
    }

    /// <summary>The text of a string, a key or a number, or null if there is none or it is too long to hold.</summary>
    private static string? TextOf(ref Utf8JsonReader reader)
    {
        const int MostBytesInCharacter = 6;
        if (
            (reader.HasValueSequence ? reader.ValueSequence.Length : reader.ValueSpan.Length)
            > MostBytesInCharacter * InputLimits.LineLength
        )
        {
            return null;
        }

        return reader.TokenType switch
        {
            JsonTokenType.String or JsonTokenType.PropertyName => reader.GetString(),
            JsonTokenType.Number when reader.HasValueSequence => Encoding.UTF8.GetString(reader.ValueSequence),
            JsonTokenType.Number => Encoding.UTF8.GetString(reader.ValueSpan),
            _ => null,
        };
    }

    private JsonField ReadValue(ref Utf8JsonReader reader, JsonField? parent, string? key)
    {
        var field = new JsonField(parent, key, reader.TokenType, lines.At(reader.TokenStartIndex)) { Text = TextOf(ref reader) };
        (long before, int depth) = (values, reader.CurrentDepth);

        // Long text counts as the values that would fit in its place.
        values += 1 + (((field.Text?.Length ?? 0) + (key?.Length ?? 0)) / 100);
        if (field.Text is null && reader.TokenType is JsonTokenType.String or JsonTokenType.Number)
        {
            field.Discard($"may have at most {InputLimits.LineLength} characters.");
        }

        if (reader.TokenType is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
        {
            return field;
        }

        while (values <= InputLimits.ScenarioValues && reader.Read() && reader.CurrentDepth > depth)
        {
            string? name = null;
            if (field.IsObject)
            {
                name = TextOf(ref reader) ?? "…";
                reader.Read();
            }

            ReadValue(ref reader, field, name);
        }

        // Top-level keys may be the user's own, so one that is too large is dropped alone, and is a fault only if it is read.
        if (values > InputLimits.ScenarioValues && depth <= 1)
        {
            while (reader.Read() && reader.CurrentDepth > depth) { }

            field.Discard($"has more than the {InputLimits.ScenarioValues} values that one scenario may have with this much memory.");
            values = before + 1;
        }

        return field;
    }
}

/// <summary>Gives the line of each token, as a reader moves forward through some text.</summary>
internal sealed class LineCounter(ReadOnlySequence<byte> text, int firstLine)
{
    private ReadOnlySequence<byte> rest = text;
    private long counted;

    public int Line { get; private set; } = firstLine;

    /// <summary>The text from the last place that was asked about.</summary>
    public ReadOnlySequence<byte> Rest => rest;

    public int At(long offset)
    {
        foreach (ReadOnlyMemory<byte> part in rest.Slice(0, offset - counted))
        {
            Line += part.Span.Count((byte)'\n');
        }

        (rest, counted) = (rest.Slice(offset - counted), offset);
        return Line;
    }
}
