using System.Text;

namespace Inventory.Perishables.IO;

/// <summary>A scenario's place in a file. It is parsed only when asked, so that one bad line spoils no other.</summary>
internal readonly record struct ScenarioText(int Line, int Size, Func<JsonField> Parse)
{
    public static IEnumerable<ScenarioText> In(Stream stream, ScenarioFormat format)
    {
        using TextReader reader = TextInput.Open(stream, given: null, out _);
        bool any = false;
        foreach (ScenarioText scenario in format == ScenarioFormat.Json ? JsonDocumentText.ScenariosIn(reader) : InLines(reader))
        {
            any = true;
            yield return scenario;
        }

        if (!any && format == ScenarioFormat.JsonLines)
        {
            throw new InvalidDataException("The file has no scenarios.");
        }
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
                if (text.Length <= InputLimits.ScenarioLineLength && (next != '\uFEFF' || text.Length > 0))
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
                if (json.Length > InputLimits.ScenarioLineLength || !string.IsNullOrWhiteSpace(json))
                {
                    yield return new ScenarioText(number, sizeof(char) * json.Length, () =>
                        json.Length <= InputLimits.ScenarioLineLength
                            ? JsonParser.Parse(json, number)
                            : throw new InvalidDataException(
                                $"Line {number}: a line may have at most {InputLimits.ScenarioLineLength} characters."
                            )
                    );
                }
            }
        }
    }
}
