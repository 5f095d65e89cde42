namespace Inventory.Samples.Papers;

/// <summary>The papers' worked examples, as text.</summary>
internal static class Examples
{
    public static void Print(TextWriter output)
    {
        foreach (Paper paper in Paper.All)
        {
            output.WriteLine(paper.Citation);
            foreach (Finding finding in paper.Rows.Where(paper.IsExample).Select(paper.Replicate))
            {
                output.WriteLine($"\n  {finding.Where,-30} {"printed",12} {"computed",12}");
                foreach (Figure figure in finding.Figures)
                {
                    output.WriteLine($"    {figure.Name,-28} {figure.Printed,12} {figure.ComputedText,12}");
                }

                output.WriteLine($"    {(finding.Agrees ? "Agrees." : "Differs.")} {finding.Note}".TrimEnd());
            }

            output.WriteLine();
        }
    }
}
