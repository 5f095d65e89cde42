using System.Buffers;
using System.Text;
using System.Text.Json;

namespace Inventory.Perishables.IO;

/// <summary>A .json file. It is held once, as UTF-8, and each of its scenarios becomes fields only when its turn comes.</summary>
internal sealed class JsonDocumentText
{
    private readonly LineCounter lines;
    private ReadOnlySequence<byte> unread;
    private JsonReaderState state = new(JsonParser.Options);
    private long offset;

    private JsonDocumentText(ReadOnlySequence<byte> text) => (unread, lines) = (text, new LineCounter(text, firstLine: 1));

    /// <summary>The items of an array, or else the document itself. A fault of syntax anywhere refuses them all.</summary>
    public static IEnumerable<ScenarioText> ScenariosIn(TextReader reader)
    {
        ReadOnlySequence<byte> text = Load(reader);
        int depth = IsArray(text) ? 1 : 0;
        var document = new JsonDocumentText(text);
        while (document.Next(depth) is { } scenario)
        {
            yield return scenario;
        }
    }

    /// <summary>Reads into blocks, since a growing array would need twice the memory, and makes every line end a line feed.</summary>
    private static ReadOnlySequence<byte> Load(TextReader reader)
    {
        (var first, char[] buffer, Encoder encoder) = (new Block([], 0), new char[1 << 16], Encoding.UTF8.GetEncoder());
        (Block last, long length, bool endedInReturn) = (first, 0, false);
        for (int read; (read = reader.ReadBlock(buffer)) > 0; endedInReturn = buffer[read - 1] == '\r')
        {
            if ((length += read) > InputLimits.DocumentLength)
            {
                throw new InvalidDataException(
                    $"A .json file may have at most {InputLimits.DocumentLength} characters. Use a .jsonl file, which has no such limit."
                );
            }

            int skipped = endedInReturn && buffer[0] == '\n' ? 1 : 0;
            string text = new string(buffer, skipped, read - skipped).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
            byte[] bytes = new byte[encoder.GetByteCount(text, flush: false)];
            encoder.GetBytes(text, bytes, flush: false);
            last = last.Append(bytes);
        }

        return new ReadOnlySequence<byte>(first, 0, last, last.Memory.Length);
    }

    /// <summary>Checks the syntax of the whole text, and tells whether it is an array.</summary>
    private static bool IsArray(ReadOnlySequence<byte> text)
    {
        var reader = new Utf8JsonReader(text, JsonParser.Options);
        try
        {
            bool isArray = reader.Read() && reader.TokenType == JsonTokenType.StartArray;
            for (int items = 0; reader.Read(); reader.Skip())
            {
                if (isArray && reader.CurrentDepth == 1 && ++items > InputLimits.DocumentScenarios)
                {
                    throw new InvalidDataException(
                        $"A .json file may list at most {InputLimits.DocumentScenarios} scenarios. Use a .jsonl file."
                    );
                }
            }

            return isArray;
        }
        catch (JsonException error)
        {
            throw JsonParser.NotJson(error, firstLine: 1, lastLine: 1);
        }
    }

    private ScenarioText? Next(int depth)
    {
        var reader = new Utf8JsonReader(unread, isFinalBlock: true, state);
        while (reader.Read())
        {
            if (reader.CurrentDepth == depth)
            {
                (long start, int line) = (reader.TokenStartIndex, lines.At(offset + reader.TokenStartIndex));
                reader.Skip();
                ReadOnlySequence<byte> json = lines.Rest.Slice(0, reader.BytesConsumed - start);
                (unread, offset, state) = (unread.Slice(reader.Position), offset + reader.BytesConsumed, reader.CurrentState);
                return new ScenarioText(line, (int)json.Length, () => JsonParser.Parse(json, line));
            }
        }

        return null;
    }

    private sealed class Block : ReadOnlySequenceSegment<byte>
    {
        public Block(byte[] bytes, long start) => (Memory, RunningIndex) = (bytes, start);

        public Block Append(byte[] bytes)
        {
            var next = new Block(bytes, RunningIndex + Memory.Length);
            Next = next;
            return next;
        }
    }
}
