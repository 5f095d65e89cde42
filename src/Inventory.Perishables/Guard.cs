using System.Runtime.CompilerServices;

namespace Inventory.Perishables;

/// <summary>Argument checks whose errors give the name, the value and what is allowed.</summary>
internal static class Guard
{
    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsFinite(value) ? value : throw Refuse(name, value, "a finite number");

    public static double NonNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsFinite(value) && value >= 0 ? value : throw Refuse(name, value, "a finite number, 0 or more");

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsFinite(value) && value > 0 ? value : throw Refuse(name, value, "a finite number above 0");

    public static double? NonNegative(double? value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value is { } given ? NonNegative(given, name) : null;

    public static double? Positive(double? value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value is { } given ? Positive(given, name) : null;

    public static double Share(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value is >= 0 and <= 1 ? value : throw Refuse(name, value, "between 0 and 1");

    public static double OpenShare(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value is > 0 and < 1 ? value : throw Refuse(name, value, "above 0 and below 1");

    public static int AtLeast(int value, int least, [CallerArgumentExpression(nameof(value))] string name = "") =>
        (int)AtLeast((long)value, least, name);

    public static long AtLeast(long value, long least, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= least ? value : throw Refuse(name, value, $"{least} or more");

    public static int Between(int value, int least, int most, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= least && value <= most ? value : throw Refuse(name, value, $"from {least} to {most}");

    public static int Index(int value, int count, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Between(value, 0, count - 1, name);

    public static T NotNull<T>(T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class => value ?? throw new ArgumentNullException(name, $"{name} must not be null.");

    public static string NotBlank(string? value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        string.IsNullOrWhiteSpace(NotNull(value, name)) ? throw BadField($"{name} must not be blank, but was '{value}'.", name) : value!;

    /// <summary>A copy of a list with no nulls, in which no two items have the same key.</summary>
    public static ValueList<T> Distinct<T>(IEnumerable<T>? items, Func<T, string> keyOf, string key, string name)
    {
        ValueList<T> list = Copy(items, name);
        return list.GroupBy(keyOf).FirstOrDefault(same => same.Count() > 1) is { } repeated
            ? throw BadField($"{name} must each have their own {key}, but {repeated.Count()} have '{repeated.Key}'.", name)
            : list;
    }

    /// <summary>A copy of a list that has at least one item, and no nulls.</summary>
    public static ValueList<T> NotEmpty<T>(IEnumerable<T>? items, [CallerArgumentExpression(nameof(items))] string name = "")
    {
        ValueList<T> list = Copy(items, name);
        return list.Count > 0 ? list : throw new ArgumentException($"{name} must have at least one entry, but was empty.", name);
    }

    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct, Enum =>
        Enum.IsDefined(value)
            ? value
            : throw new ArgumentOutOfRangeException(
                name,
                $"{name} must be one of {string.Join(", ", Enum.GetNames<T>())}, but was {value}."
            );

    /// <summary>Checks the starts of a schedule of steps or tiers: the first is 0 and each is above the last.</summary>
    public static void RisingFromZero(IReadOnlyList<double> starts, string name)
    {
        if (starts[0] != 0)
        {
            throw new ArgumentException($"{name} must start from 0, but the first starts from {Words.Exact(starts[0])}.", name);
        }

        for (int i = 1; i < starts.Count; i++)
        {
            if (starts[i] <= starts[i - 1])
            {
                throw new ArgumentException(
                    $"{name} must be in rising order, but {Words.Exact(starts[i])} follows {Words.Exact(starts[i - 1])}.",
                    name
                );
            }
        }
    }

    public static ArgumentOutOfRangeException Refuse(string name, double value, string allowed) =>
        new(name, $"{name} must be {allowed}, but was {Words.Exact(value)}.");

    /// <summary>An error in a field of the model or the limits that shows only once they are used.</summary>
    public static ArgumentException BadField(string message, string name) => new(message, name);

    /// <summary>The error's own sentence, without the parameter name that the runtime appends.</summary>
    public static string Reason(Exception error)
    {
        string suffix = error is ArgumentException { ParamName: { } name }
            ? new ArgumentException(string.Empty, name).Message
            : string.Empty;
        return error.Message.EndsWith(suffix, StringComparison.Ordinal) ? error.Message[..^suffix.Length] : error.Message;
    }

    private static ValueList<T> Copy<T>(IEnumerable<T>? items, string name) =>
        new(NotNull(items, name).Select(item => item ?? throw new ArgumentNullException(name, $"{name} must not hold a null.")));
}
