using System.Text;

namespace Inventory.Perishables.IO;

/// <summary>A scenario's place in a file. It is parsed only when asked, so that one bad line spoils no other.</summary>
internal readonly record struct ScenarioText(int Line, Func<JsonField> Parse)
{
    public static IEnumerable<ScenarioText> In(Stream stream, ScenarioFormat format)
    {
        using TextReader reader = TextInput.Open(stream);
        bool any = false;
        foreach (ScenarioText scenario in format == ScenarioFormat.Json ? InDocument(reader) : InLines(reader))
        {
            any = true;
            yield return scenario;
        }

        if (!any && format == ScenarioFormat.JsonLines)
        {
            throw new InvalidDataException("The file has no scenarios.");
        }
    }

    private static IEnumerable<ScenarioText> InDocument(TextReader reader)
    {
        var text = new StringBuilder();
        char[] buffer = new char[1 << 16];
        for (int read; (read = reader.Read(buffer)) > 0;)
        {
            if (text.Append(buffer, 0, read).Length > InputLimits.DocumentLength)
            {
                throw new InvalidDataException(
                    $"A .json file may have at most {InputLimits.DocumentLength} characters. Use a .jsonl file, which has no such limit."
                );
            }
        }

        return JsonField
            .Parse(text.Replace("\r\n", "\n").Replace('\r', '\n').ToString(), firstLine: 1)
            .Roots.Select(root => new ScenarioText(root.Line, () => root));
    }

    private static IEnumerable<ScenarioText> InLines(TextReader reader)
    {
        var text = new StringBuilder();
        for (int line = 1, previous = 0, next = 0; next >= 0; previous = next)
        {
            next = reader.Read();
            if (next is not (-1 or '\r' or '\n'))
            {
                // Files that were joined end to end carry a byte-order mark at each joint.
                if (text.Length <= InputLimits.LineLength && (next != '\uFEFF' || text.Length > 0))
                {
                    text.Append(
                        next != 0 ? (char)next : throw new InvalidDataException($"Line {line} has a zero byte, so this is not a text file.")
                    );
                }
            }
            else if (next != '\n' || previous != '\r')
            {
                (string json, int number) = (text.ToString(), line++);
                text.Clear();
                if (json.Length > InputLimits.LineLength || !string.IsNullOrWhiteSpace(json))
                {
                    yield return new ScenarioText(number, () =>
                        json.Length <= InputLimits.LineLength
                            ? JsonField.Parse(json, number)
                            : throw new InvalidDataException($"Line {number}: a line may have at most {InputLimits.LineLength} characters.")
                    );
                }
            }
        }
    }
}
