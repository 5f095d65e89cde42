using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text;
using Inventory.Perishables.IO;

namespace Inventory.Samples.Planner;

/// <summary>The program's arguments.</summary>
internal sealed class Flags
{
    private readonly Argument<string?> input = new("FILE")
    {
        Description = "A catalogue (.csv, .xlsx) or scenarios (.json, .jsonl). Without one, a small invented shop is planned.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> output = Flag<string>(
        "--out",
        "FILE",
        "Where to write: .csv or .xlsx for a catalogue, .jsonl for scenarios. Without it, a table is printed."
    );
    private readonly Option<string> sales = Flag<string>(
        "--sales",
        "FILE",
        "Past sales: date, sku, quantity and perhaps sold_out; or date and a column for each item."
    );
    private readonly Option<string> stock = Flag<string>(
        "--stock",
        "FILE",
        "This morning's lots: sku, quantity, and one of expires, received or due."
    );
    private readonly Option<DateOnly?> today = Flag(
        "--today",
        "DATE",
        "The day to order on, as 2026-12-21. By default, the day after the last sale.",
        ParseDate
    );
    private readonly Option<int?> backtest = Flag(
        "--backtest",
        "DAYS",
        "Also replay the last DAYS of the sales, beside a plain rule.",
        ParseDays
    );
    private readonly Option<string> report = Flag<string>(
        "--report",
        "FILE.html",
        "Also write one page with the orders, what needs attention, and every item."
    );
    private readonly Option<bool> columns = Flag<bool>(
        "--columns",
        null,
        "Also show which header of each file was taken for which column."
    );
    private readonly Option<SheetOptions> map = Flag(
        "--map",
        "HEADER=COLUMN",
        "Take a header of your own for a column, or with no COLUMN ignore it. May be repeated.",
        ParseMap
    );
    private readonly Option<Encoding?> encoding = Flag(
        "--encoding",
        "NAME",
        "The encoding of CSV files that are not UTF-8, such as windows-1250 or gbk.",
        ParseEncoding
    );
    private readonly Option<DateOrder?> dates = Flag(
        "--dates",
        "dmy|mdy",
        "Whether the day or the month comes first, where the files do not show it.",
        ParseOrder
    );

    private readonly Option<char?> decimalMark = Flag(
        "--decimal",
        "point|comma",
        "The decimal mark, where the files do not show it.",
        ParseMark
    );

    private Option[] OfCatalogue => [sales, stock, today, backtest, report, columns, map, encoding, dates, decimalMark];

    public Command Command()
    {
        var command = new Command(
            "perishables",
            "Plans orders of perishable items. Exits with 0, or 1 if any entry was invalid, or 2 if a file cannot be read or written."
        )
        {
            input,
            output,
            new HelpOption(),
            new VersionOption(),
        };
        map.Arity = ArgumentArity.OneOrMore;
        Array.ForEach(OfCatalogue, command.Add);
        return command;
    }

    public Request Read(ParseResult given) =>
        new(given.GetValue(input), given.GetValue(output))
        {
            Sales = given.GetValue(sales),
            Stock = given.GetValue(stock),
            Today = given.GetValue(today),
            BacktestDays = given.GetValue(backtest),
            Report = given.GetValue(report),
            ShowsColumns = given.GetValue(columns),
            Sheet = (given.GetValue(map) ?? new SheetOptions()) with
            {
                Encoding = given.GetValue(encoding),
                DateOrder = given.GetValue(dates),
                DecimalMark = given.GetValue(decimalMark),
            },
            CatalogueFlags = [.. OfCatalogue.Where(flag => given.GetResult(flag) is { Implicit: false }).Select(flag => flag.Name)],
        };

    private static Option<T> Flag<T>(string name, string? value, string description) =>
        new(name) { Description = description, HelpName = value };

    /// <summary>A flag whose parser throws an <see cref="ArgumentException"/> for a bad value.</summary>
    private static Option<T> Flag<T>(string name, string value, string description, Func<string[], T> parse)
    {
        T? Parse(ArgumentResult result)
        {
            try
            {
                return parse([.. result.Tokens.Select(token => token.Value)]);
            }
            catch (ArgumentException error)
            {
                result.AddError(Screen.Printable($"{name}: {Screen.Reason(error)}"));
                return default;
            }
        }

        return new(name)
        {
            Description = description,
            HelpName = value,
            CustomParser = Parse,
        };
    }

    private static DateOnly? ParseDate(string[] text) =>
        DateOnly.TryParseExact(
            text[0],
            ["yyyy-M-d", "d.M.yyyy", "d MMM yyyy", "d MMMM yyyy"],
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out DateOnly date
        )
            ? date
            : throw new ArgumentException($"'{text[0]}' is not a date such as 2026-12-21.");

    private static int? ParseDays(string[] text) =>
        int.TryParse(text[0], CultureInfo.InvariantCulture, out int days) && days > 0
            ? days
            : throw new ArgumentException($"'{text[0]}' is not a whole number of days above 0.");

    private static DateOrder? ParseOrder(string[] text) =>
        text[0] switch
        {
            "dmy" => DateOrder.DayFirst,
            "mdy" => DateOrder.MonthFirst,
            _ => throw new ArgumentException($"'{text[0]}' is neither dmy nor mdy."),
        };

    private static char? ParseMark(string[] text) =>
        text[0] switch
        {
            "point" => '.',
            "comma" => ',',
            _ => throw new ArgumentException($"'{text[0]}' is neither point nor comma."),
        };

    private static Encoding? ParseEncoding(string[] text)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return Encoding.GetEncoding(text[0]);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new ArgumentException($"'{text[0]}' is not an encoding, such as windows-1250, shift_jis or gbk.", error);
        }
    }

    private static SheetOptions ParseMap(string[] pairs)
    {
        Dictionary<string, string> headers = [];
        foreach (string pair in pairs)
        {
            int sign = pair.LastIndexOf('=');
            headers[sign > 0 ? pair[..sign] : throw new ArgumentException($"'{pair}' is not a header and a column, as in Artikel=sku.")] =
                pair[(sign + 1)..];
        }

        return new SheetOptions { HeaderMap = headers };
    }
}
