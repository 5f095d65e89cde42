using System.Globalization;
using System.Text.Json;

namespace Inventory.Perishables.IO;

/// <summary>A JSON value that knows its line and its path, so that every complaint can give both.</summary>
/// <remarks>JsonDocument keeps no positions, and lets a repeated key silently replace the first.</remarks>
internal sealed class JsonField
{
    /// <summary>A message names at most this many fields.</summary>
    private const int MostNamed = 12;

    private static readonly List<JsonField> NoChildren = [];

    private readonly JsonField? parent;
    private readonly JsonTokenType kind;
    private readonly string? key;
    private List<JsonField> children = NoChildren;
    private List<string>? asked;

    /// <summary>A value, which joins its parent's children.</summary>
    public JsonField(JsonField? parent, string? key, JsonTokenType kind, int line)
    {
        (this.parent, this.key, this.kind, Line) = (parent, key, kind, line);
        if (parent is not null)
        {
            (parent.children = parent.children == NoChildren ? [] : parent.children).Add(this);
        }
    }

    /// <summary>Why the value was not kept whole, which matters only if it is asked for.</summary>
    public string? Excess { get; private set; }

    public int Line { get; }

    /// <summary>A string's value, or a number as it was written.</summary>
    public string? Text { get; init; }

    public bool IsNumber => kind == JsonTokenType.Number;

    public bool IsObject => kind == JsonTokenType.StartObject;

    /// <summary>The keys and values of an object.</summary>
    public IEnumerable<(string Key, JsonField Value)> Members => IsObject ? children.Select(child => (child.key!, child)) : [];

    private string Path
    {
        get
        {
            if (parent is null)
            {
                return string.Empty;
            }

            return key is null
                ? $"{parent.Path}[{parent.children.IndexOf(this)}]"
                : $"{parent.Path}.{Spelling.Shorten(key)}".TrimStart('.');
        }
    }

    private string Shown =>
        kind switch
        {
            JsonTokenType.StartObject => "an object",
            JsonTokenType.StartArray => "a list",
            JsonTokenType.String => $"'{Spelling.Shorten(Text!)}'",
            _ => Spelling.Shorten(Text ?? JsonLine.Name(kind)),
        };

    /// <summary>Lets go of what this value holds, since there is too much of it.</summary>
    public void Discard(string excess) => (children, Excess) = (NoChildren, excess);

    /// <summary>A member of this object, or null if it is absent or null.</summary>
    public JsonField? Optional(string name)
    {
        if (!IsObject)
        {
            throw Error($"must be an object, but was {Shown}.");
        }

        if (Excess is not null)
        {
            throw Error(Excess);
        }

        (asked ??= []).Add(name);
        List<JsonField> found = children.FindAll(child => child.key == name);
        return found switch
        {
            [_, var second, ..] => throw second.Error("is given twice."),
            [{ Excess: { } excess } large] => throw large.Error(excess),
            _ => found.Find(child => child.kind != JsonTokenType.Null),
        };
    }

    public JsonField Required(string name) => Optional(name) ?? throw Missing(name);

    public InvalidDataException Missing(string what)
    {
        string fields = Words.List(children.Take(MostNamed).Select(child => Spelling.Shorten(child.key!)));
        return Error($"needs {what}, but has {(children.Count == 0 ? "no fields" : $"only {fields}")}.");
    }

    public bool Flag() =>
        kind is JsonTokenType.True or JsonTokenType.False
            ? kind == JsonTokenType.True
            : throw Error($"must be true or false, but was {Shown}.");

    public string String() => kind == JsonTokenType.String ? Text! : throw Error($"must be a string, but was {Shown}.");

    /// <summary>A whole number within a range. It may be written as 3.0 or 1e6.</summary>
    public long Whole(long least, long most)
    {
        bool isWhole = long.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out long value);
        if (IsNumber && isWhole && value >= least && value <= most)
        {
            return value;
        }

        string range = least == long.MinValue ? "of at most 18 digits" : $"from {least} to {most}";
        throw Error($"must be a whole number {range}, but was {Shown}.");
    }

    public double Number() =>
        IsNumber && double.Parse(Text!, CultureInfo.InvariantCulture) is var value && double.IsFinite(value)
            ? value
            : throw Error($"must be a finite number, but was {Shown}.");

    public double Number(string name) => Required(name).Number();

    public double? OptionalNumber(string name) => Optional(name)?.Number();

    public IReadOnlyList<JsonField> List(string name) => Required(name).Items(InputLimits.ListLength);

    public IReadOnlyList<JsonField> Items(int most)
    {
        if (kind != JsonTokenType.StartArray)
        {
            throw Error($"must be a list, but was {Shown}.");
        }

        return children.Count <= most ? children : throw Error($"may have at most {most} entries, but has {children.Count}.");
    }

    /// <summary>The items of a list, or else this value alone.</summary>
    public IReadOnlyList<JsonField> OneOrMore(int most) => kind == JsonTokenType.StartArray ? Items(most) : [this];

    /// <summary>The entry of a table that this string names.</summary>
    public T OneOf<T>(IReadOnlyDictionary<string, T> choices) =>
        kind == JsonTokenType.String && choices.TryGetValue(Text!, out T? choice)
            ? choice
            : throw Error($"must be one of {string.Join(", ", choices.Keys)}, but was {Shown}.");

    /// <summary>
    /// Builds a value from this object, places any complaint of the library's at its field, and refuses the keys that were not asked for.
    /// </summary>
    public T Build<T>(Func<JsonField, T> build)
    {
        T value;
        try
        {
            value = build(this);
        }
        catch (ArgumentException error)
        {
            (string name, string reason) = (error.ParamName ?? string.Empty, Guard.Reason(error));
            JsonField? blamed = children.Find(child => KeyOf(name).Equals(child.key, StringComparison.OrdinalIgnoreCase));
            throw blamed is not null && reason.StartsWith($"{name} ", StringComparison.Ordinal)
                ? blamed.Error(reason[(name.Length + 1)..])
                : Error($"is wrong: {reason}");
        }

        if (!IsObject)
        {
            throw Error($"must be an object, but was {Shown}.");
        }

        asked ??= [];
        if (children.Find(child => !asked.Contains(child.key!)) is not { } unknown)
        {
            return value;
        }

        string known =
            asked.Count == 0
                ? "There are none here"
                : $"The nearest is {Spelling.Nearest(unknown.key!, asked)}; all are {Words.List(asked.Distinct())}";
        throw unknown.Error($"is not a known field. {known}.");
    }

    public InvalidDataException Error(string complaint) => new($"Line {Line}: {(Path.Length > 0 ? Path : "the scenario")} {complaint}");

    /// <summary>The key under which a scenario gives a parameter.</summary>
    private static string KeyOf(string parameter) => parameter == "standardDeviation" ? "sd" : parameter;
}
