using System.Numerics;
using System.Runtime.InteropServices;
using static Inventory.Perishables.Numerics.GaussPanel;

namespace Inventory.Perishables.Numerics;

/// <summary>The linear equation of implicit collocation on one panel.</summary>
/// <remarks>MathNet has no implicit method, and its dense solver allocates for each system.</remarks>
internal static class PanelSystem
{
    private const int Order = GaussPanel.Order;

    /// <summary>Solves dy/du = inflow − drain·y at the nodes, by elimination with partial pivoting.</summary>
    public static void Solve(double start, ReadOnlySpan<double> inflow, ReadOnlySpan<double> drain, Span<double> values)
    {
        RunningIntegral(inflow, values);
        Span<double> matrix = stackalloc double[Order * Order];
        for (int row = 0; row < Order; row++)
        {
            for (int column = 0; column < Order; column++)
            {
                matrix[(row * Order) + column] = RunningWeights[(row * Order) + column] * drain[column];
            }

            matrix[(row * Order) + row] += 1;
            values[row] += start;
        }

        for (int column = 0; column < Order; column++)
        {
            Pivot(matrix, values, column);
            double inverse = 1 / matrix[(column * Order) + column];
            Span<Vector<double>> top = Row(matrix, column);
            for (int row = column + 1; row < Order; row++)
            {
                double factor = matrix[(row * Order) + column] * inverse;
                Span<Vector<double>> own = Row(matrix, row);
                for (int i = column / Vector<double>.Count; i < own.Length; i++)
                {
                    own[i] -= factor * top[i];
                }

                values[row] -= factor * values[column];
            }
        }

        for (int row = Order - 1; row >= 0; row--)
        {
            values[row] /= matrix[(row * Order) + row];
            for (int above = 0; above < row; above++)
            {
                values[above] -= matrix[(above * Order) + row] * values[row];
            }
        }
    }

    private static Span<Vector<double>> Row(Span<double> matrix, int row) =>
        MemoryMarshal.Cast<double, Vector<double>>(matrix.Slice(row * Order, Order));

    private static void Pivot(Span<double> matrix, Span<double> values, int column)
    {
        int largest = column;
        for (int row = column + 1; row < Order; row++)
        {
            largest = Math.Abs(matrix[(row * Order) + column]) > Math.Abs(matrix[(largest * Order) + column]) ? row : largest;
        }

        Span<Vector<double>> one = Row(matrix, column),
            other = Row(matrix, largest);
        for (int i = 0; i < one.Length; i++)
        {
            (one[i], other[i]) = (other[i], one[i]);
        }

        (values[column], values[largest]) = (values[largest], values[column]);
    }
}
