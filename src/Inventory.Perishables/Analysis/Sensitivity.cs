namespace Inventory.Perishables;

/// <summary>Starts a sensitivity analysis.</summary>
public static class Sensitivity
{
    /// <summary>An analysis of a problem or a paper's model.</summary>
    /// <typeparam name="T">The subject's type.</typeparam>
    /// <param name="subject">What to solve again under changed parameters.</param>
    public static Sensitivity<T> Of<T>(T subject)
        where T : ISolvable => new(subject ?? throw new ArgumentNullException(nameof(subject)));
}

/// <summary>
/// Solves one subject again under changed parameters. A case with no optimum, or with a value out of range, keeps its verdict and does not
/// end the table.
/// </summary>
/// <typeparam name="T">The subject's type.</typeparam>
public sealed record Sensitivity<T>
    where T : ISolvable
{
    private readonly T subject;

    internal Sensitivity(T subject) => this.subject = subject;

    /// <summary>The changes that <see cref="OneAtATime"/> makes, in percent. By default −50, −25, +25 and +50.</summary>
    public IReadOnlyList<double> PercentChanges
    {
        get;
        init => field = [.. Guard.NotNull(value, nameof(PercentChanges)).Select(change => Guard.Finite(change, nameof(PercentChanges)))];
    } = [-50, -25, 25, 50];

    /// <summary>The threads, solver, progress and cancellation with which the cases are solved.</summary>
    public Batch Batch
    {
        get;
        init => field = Guard.NotNull(value, nameof(Batch));
    } = Batch.Default;

    /// <summary>The solution at each of several values of one parameter.</summary>
    /// <param name="parameter">What to change.</param>
    /// <param name="values">The values to give it.</param>
    public SensitivityTable Sweep(Parameter<T> parameter, params IEnumerable<double> values)
    {
        double present = Guard.NotNull(parameter).Read(subject);
        return Table(
            Checked(values, nameof(values))
                .Select(value => (parameter, value, present == 0 ? (double?)null : 100 * (value - present) / Math.Abs(present)))
        );
    }

    /// <summary>The solution with each parameter in turn moved by each of the <see cref="PercentChanges"/>.</summary>
    /// <param name="parameters">What to change.</param>
    public SensitivityTable OneAtATime(params IEnumerable<Parameter<T>> parameters) =>
        Table(
            from parameter in Guard.NotEmpty(parameters)
            let present = parameter.Read(subject)
            from change in PercentChanges
            select (parameter, present + (Math.Abs(present) * change / 100), (double?)change)
        );

    /// <summary>The solution at every pair of values of two parameters.</summary>
    /// <param name="first">The parameter down the rows.</param>
    /// <param name="firstValues">Its values.</param>
    /// <param name="second">The parameter across the columns.</param>
    /// <param name="secondValues">Its values.</param>
    public SensitivityGrid Grid(Parameter<T> first, IEnumerable<double> firstValues, Parameter<T> second, IEnumerable<double> secondValues)
    {
        (double[] rows, double[] columns) = (Checked(firstValues, nameof(firstValues)), Checked(secondValues, nameof(secondValues)));
        (string rowName, string columnName) = (Guard.NotNull(first).Name, Guard.NotNull(second).Name);
        IEnumerable<(double Row, double Column)> pairs = rows.SelectMany(row => columns.Select(column => (row, column)));
        return new SensitivityGrid(
            rowName,
            rows,
            columnName,
            columns,
            [.. Batch.Solve(pairs, pair => second.Change(first.Change(subject, pair.Row), pair.Column)).Select(result => result.Solution)]
        );
    }

    private static double[] Checked(IEnumerable<double> values, string name) =>
        [.. Guard.NotNull(values, name).Select(value => Guard.Finite(value, name))];

    private SensitivityTable Table(IEnumerable<(Parameter<T> Parameter, double Value, double? Percent)> cases)
    {
        Solution baseline = subject.SolveWith(Batch.Solver, Batch.CancellationToken);
        return new SensitivityTable(
            baseline,
            [
                .. Batch
                    .Solve([.. cases], change => change.Parameter.Change(subject, change.Value))
                    .Select(result => new SensitivityRow(
                        result.Item.Parameter.Name,
                        result.Item.Value,
                        result.Item.Percent,
                        result.Solution,
                        baseline
                    )),
            ]
        );
    }
}
