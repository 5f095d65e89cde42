namespace Inventory.Perishables.Reports;

/// <summary>The look of the order report, on screen and on paper.</summary>
internal static class OrderStyle
{
    /// <summary>Cards off the screen are not laid out until they are needed, which keeps thousands of them quick.</summary>
    public const string Css = """

        nav { display: flex; flex-wrap: wrap; gap: .5rem; }
        nav a { border: 1px solid #bbb; border-radius: .3rem; padding: .4rem .8rem; text-decoration: none; color: inherit; }
        nav b { display: block; font-size: 1.4rem; line-height: 1.2; }
        nav .urgent { border-color: #b3401c; color: #9c3414; }
        a { color: #17527f; }
        td { overflow-wrap: break-word; max-width: 46rem; }
        td a, li, h3 { overflow-wrap: anywhere; }
        td:first-child { min-width: 9rem; }
        h3 { margin: 1.4rem 0 .3rem; }
        tfoot td { font-weight: 600; border-top: 2px solid #777; }
        thead th { position: sticky; top: 0; background: #fff; }
        .names { max-width: none; font-size: 14px; }
        .key { font-size: 14px; color: #444; }
        .cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(30rem, 100%), 1fr)); gap: 0 2rem; }
        .card { border-top: 1px solid #bbb; padding: .5rem 0 1rem; font-size: 14px; break-inside: avoid; }
        .card { content-visibility: auto; contain-intrinsic-size: auto 24rem; }
        .card:target { background: #fff8e1; }
        .card h3 { margin: 0; font-size: 16px; }
        .card h3 span { float: right; margin-left: 1rem; }
        .card p { margin: .3rem 0; }
        .card .table { margin: .3rem 0; }
        .card table { font-size: 13px; }
        .card td, .card th { padding: .05rem .6rem .05rem 0; min-width: 0; position: static; }
        .card th { border-bottom-width: 1px; }
        .alert { color: #9c3414; }
        .bar { display: inline-block; height: .7em; border-left: 0 solid #6f8fa8; }
        .bar.due { border-color: #c5d3de; }
        svg text { font-size: 11px; fill: #444; }
        svg path { fill: none; stroke-width: 6; }
        .sold { stroke: #6f8fa8; }
        .out { stroke: #9c3414; }
        .shut { stroke: #999; }
        .wide { stroke: #f6dfb4; }
        .narrow { stroke: #e6ac48; }
        svg .mean { stroke: #1b1b1b; stroke-width: 2; }
        svg .axis { stroke: #bbb; stroke-width: 1; }
        @page { margin: 14mm; }
        @media print {
          body { font-size: 11px; margin: 0; }
          table, .names, .key, .card, .card table { font-size: 10px; }
          .card h3 { font-size: 12px; }
          a { color: inherit; text-decoration: none; }
          h2, h3 { break-after: avoid; }
          tr { break-inside: avoid; }
          tfoot { display: table-row-group; }
          .table { overflow: visible; }
          thead th { position: static; }
          #items { break-before: page; }
          .cards { display: block; }
          .card { content-visibility: visible; display: inline-block; vertical-align: top; width: 46%; margin-right: 2%; }
        }
        """;
}
