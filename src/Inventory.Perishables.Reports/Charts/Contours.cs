using OxyPlot;

namespace Inventory.Perishables.Reports;

/// <summary>
/// Contour lines with one label each. OxyPlot's own series repeats its labels until they overlap, so the levels here are the values
/// at evenly spaced points on one ray from the solution, and each label sits at its own point.
/// </summary>
internal sealed class Contours(ObjectiveSurface surface, DataPoint centre)
{
    private const int Levels = 5;

    private readonly double[] xs = [.. surface.XPoints],
        ys = [.. surface.YPoints];

    public IEnumerable<(double Level, DataPoint LabelAt, IEnumerable<DataPoint> Path)> Lines()
    {
        // Labels are wide and low, so a level ray has no room for them.
        (int, int)[] directions = [(1, 1), (-1, 1), (1, -1), (-1, -1), (0, 1), (0, -1)];
        (int X, int Y, double Value)[] ray = directions
            .Select(Ray)
            .MaxBy(points => points.Length == 0 ? 0 : points.Length * points.Length * Math.Abs(points[^1].Value - points[0].Value))!;
        double drop = ray.Length == 0 ? 0 : Math.Abs(ray[^1].Value - ray[0].Value);
        if (drop == 0)
        {
            return [];
        }

        double grain = Math.Pow(10, Math.Floor(Math.Log10(drop / 150)));
        int count = Math.Min(Levels, 1 + (ray.Length / 4));
        return Enumerable
            .Range(1, count)
            .Select(i => ray[(int)(0.9 * (ray.Length - 1) * i / count)])
            .Select(point => (Level: grain * Math.Round(point.Value / grain), At: new DataPoint(xs[point.X], ys[point.Y])))
            .DistinctBy(label => label.Level)
            .Select(label => (label.Level, label.At, Path(label.Level)));
    }

    private static int Nearest(double[] points, double value) => Array.IndexOf(points, points.MinBy(point => Math.Abs(point - value)));

    private (int X, int Y, double Value)[] Ray((int X, int Y) step)
    {
        List<(int, int, double)> points = [];
        for (
            int x = Nearest(xs, centre.X), y = Nearest(ys, centre.Y);
            x >= 0 && y >= 0 && x < xs.Length && y < ys.Length && surface[x, y] is { } value;
            x += step.X, y += step.Y
        )
        {
            points.Add((x, y, value));
        }

        return [.. points];
    }

    /// <summary>One level's pieces, joined end to end where they meet, with a gap between runs.</summary>
    private IEnumerable<DataPoint> Path(double level)
    {
        List<(DataPoint From, DataPoint To)> pieces = [];
        for (int x = 0; x + 1 < xs.Length; x++)
        {
            for (int y = 0; y + 1 < ys.Length; y++)
            {
                if (Corners(x, y) is ({ } a, { } b, { } c, { } d))
                {
                    Conrec.Contour(
                        new[,]
                        {
                            { a, b },
                            { c, d },
                        },
                        xs[x..(x + 2)],
                        ys[y..(y + 2)],
                        [level],
                        (x1, y1, x2, y2, _) => pieces.Add((new(x1, y1), new(x2, y2)))
                    );
                }
            }
        }

        while (pieces.Count > 0)
        {
            DataPoint end = pieces[0].From;
            yield return end;
            for (int next; (next = pieces.FindIndex(piece => Meets(piece.From, end) || Meets(piece.To, end))) >= 0; pieces.RemoveAt(next))
            {
                yield return end = Meets(pieces[next].From, end) ? pieces[next].To : pieces[next].From;
            }

            yield return DataPoint.Undefined;
        }
    }

    /// <summary>
    /// A cell's four values. One missing corner is put on the plane of the other three, so that lines reach the edge of what is possible.
    /// </summary>
    private (double?, double?, double?, double?) Corners(int x, int y)
    {
        (double? a, double? b, double? c, double? d) = (surface[x, y], surface[x, y + 1], surface[x + 1, y], surface[x + 1, y + 1]);
        return (a ?? (b + c - d), b ?? (a + d - c), c ?? (a + d - b), d ?? (b + c - a));
    }

    private bool Meets(DataPoint first, DataPoint second) =>
        Math.Abs(first.X - second.X) <= 1e-6 * (xs[1] - xs[0]) && Math.Abs(first.Y - second.Y) <= 1e-6 * (ys[1] - ys[0]);
}
