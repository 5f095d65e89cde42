namespace Inventory.Perishables;

/// <summary>The solutions at every pair of values of two parameters.</summary>
public sealed class SensitivityGrid
{
    private readonly Solution[] solutions;

    internal SensitivityGrid(
        string rowParameter,
        double[] rowValues,
        string columnParameter,
        double[] columnValues,
        Solution[] solutions
    ) =>
        (RowParameter, RowValues, ColumnParameter, ColumnValues, this.solutions) = (
            rowParameter,
            rowValues,
            columnParameter,
            columnValues,
            solutions
        );

    /// <summary>The name of the parameter down the rows.</summary>
    public string RowParameter { get; }

    /// <summary>Its values.</summary>
    public IReadOnlyList<double> RowValues { get; }

    /// <summary>The name of the parameter across the columns.</summary>
    public string ColumnParameter { get; }

    /// <summary>Its values.</summary>
    public IReadOnlyList<double> ColumnValues { get; }

    /// <summary>The solution for one pair of values.</summary>
    /// <param name="row">An index into <see cref="RowValues"/>.</param>
    /// <param name="column">An index into <see cref="ColumnValues"/>.</param>
    public Solution this[int row, int column] =>
        solutions[(Guard.Index(row, RowValues.Count) * ColumnValues.Count) + Guard.Index(column, ColumnValues.Count)];
}
