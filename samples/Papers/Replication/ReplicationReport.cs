using Inventory.Perishables.Reports;

namespace Inventory.Samples.Papers;

/// <summary>Every published row, printed beside computed, with each paper's kinds of figure.</summary>
internal static class ReplicationReport
{
    public static Report Build()
    {
        (Paper Paper, Finding[] Findings)[] papers = [.. Paper.All.Select(paper => (paper, paper.Rows.Select(paper.Replicate).ToArray()))];
        Report report = new Report("Five papers, recomputed")
            .AddText(
                "Each pair of figures is printed / computed, and ≠ marks a pair that differs. "
                    + "Inventory.Perishables computed the second of each when this page was made."
            )
            .AddTable(
                papers.Aggregate(new Table("Paper", "Rows", "Agree", "Differ"), (table, each) =>
                    table.AddRow(
                        each.Paper.Authors,
                        each.Findings.Length,
                        each.Findings.Count(row => row.Agrees),
                        each.Findings.Count(row => !row.Agrees)
                    )
                )
            );
        foreach ((Paper paper, Finding[] findings) in papers)
        {
            report.AddHeading(paper.Authors).AddText($"{paper.Citation}.").AddText(paper.Method);
            foreach (Chart chart in paper.Charts())
            {
                report.AddChart(chart);
            }

            // Rows that print the same figures share a table.
            foreach (
                IGrouping<string, Finding> alike in findings.GroupBy(finding =>
                    string.Join('|', finding.Figures.Select(figure => figure.Name))
                )
            )
            {
                report.AddTable(
                    alike.Aggregate(
                        new Table([
                            "Row",
                            "Agrees",
                            .. alike.Key.Split('|').Select(name => char.ToUpperInvariant(name[0]) + name[1..]),
                            "Note",
                        ]),
                        (table, finding) =>
                            table.AddRow([finding.Where, finding.Agrees ? "yes" : "no", .. finding.Figures.Select(Pair), finding.Note])
                    )
                );
            }
        }

        return report;
    }

    private static string Pair(Figure figure) => $"{figure.Printed}\u00A0{(figure.Agrees ? '/' : '≠')} {figure.ComputedText}";
}
