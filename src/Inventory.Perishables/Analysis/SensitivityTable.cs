namespace Inventory.Perishables;

/// <summary>The cases of a sweep or of one-at-a-time changes, beside the unchanged solution.</summary>
public sealed class SensitivityTable
{
    internal SensitivityTable(Solution baseline, IReadOnlyList<SensitivityRow> rows) => (Baseline, Rows) = (baseline, rows);

    /// <summary>The solution with nothing changed.</summary>
    public Solution Baseline { get; }

    /// <summary>The cases, in the order asked for.</summary>
    public IReadOnlyList<SensitivityRow> Rows { get; }

    /// <summary>One line for each case, after the unchanged one.</summary>
    public override string ToString() => string.Join('\n', [$"unchanged: {Baseline.Brief}", .. Rows.Select(row => row.ToString())]);
}

/// <summary>The solution with one parameter changed.</summary>
public sealed class SensitivityRow
{
    internal SensitivityRow(string parameter, double value, double? percentChange, Solution solution, Solution baseline)
    {
        (Parameter, Value, PercentChange, Solution) = (parameter, value, percentChange, solution);
        ObjectivePercentChange =
            solution.HasPlan && baseline.HasPlan && baseline.ObjectiveValue != 0
                ? 100 * (solution.ObjectiveValue - baseline.ObjectiveValue) / Math.Abs(baseline.ObjectiveValue)
                : null;
    }

    /// <summary>The parameter's name.</summary>
    public string Parameter { get; }

    /// <summary>The parameter's value in this case.</summary>
    public double Value { get; }

    /// <summary>The parameter's change from its own value, in percent; null in a sweep from 0.</summary>
    public double? PercentChange { get; }

    /// <summary>The verdict, and the plan if there is one.</summary>
    public Solution Solution { get; }

    /// <summary>
    /// The change in the cost rate or profit rate, in percent of its unchanged size; null if either has no plan or that size is 0.
    /// </summary>
    public double? ObjectivePercentChange { get; }

    /// <summary>The parameter, its value, and the plan or the verdict.</summary>
    public override string ToString() => $"{Parameter} = {Words.Number(Value)}: {Solution.Brief}";
}
