namespace Inventory.Perishables.Shelves;

/// <summary>A stretch of a law, over which its probability is spread evenly. It may be a single point.</summary>
internal readonly record struct Cell(double From, double To, double Weight);

/// <summary>Turns a law that is given in cells into equally likely slices. It is far quicker than a quantile for each slice.</summary>
internal static class Slicer
{
    /// <summary>Fills each slice with the mean of its part of the law.</summary>
    /// <param name="cells">The law, in rising order. Only the proportions of the weights matter.</param>
    /// <param name="slices">Where to write.</param>
    public static void Slice(ReadOnlySpan<Cell> cells, Span<float> slices)
    {
        double total = 0;
        foreach (Cell cell in cells)
        {
            total += cell.Weight;
        }

        // Weights are counted in slices from here on, so that a slice is full at 1.
        (int next, double filled, double sum, double scale) = (0, 0, 0, slices.Length / total);
        foreach (Cell cell in cells)
        {
            (double left, double from) = (cell.Weight * scale, cell.From);
            double rise = left >= 1 - filled ? (cell.To - cell.From) / left : 0;
            while (left >= 1 - filled && next < slices.Length - 1)
            {
                double taken = 1 - filled;
                slices[next++] = (float)(sum + (taken * (from + (rise * taken / 2))));
                (left, from, filled, sum) = (left - taken, from + (rise * taken), 0, 0);
            }

            (filled, sum) = (filled + left, sum + (left * (from + cell.To) / 2));
        }

        slices[next..].Fill((float)(sum / filled));
    }
}
