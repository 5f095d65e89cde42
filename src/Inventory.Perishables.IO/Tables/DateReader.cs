namespace Inventory.Perishables.IO;

/// <summary>
/// Reads a file's dates. Whether days or months come first may show only in its last row, so each date gets a number at once, and its
/// meaning when all have been seen.
/// </summary>
internal sealed class DateReader(DateOrder? givenOrder)
{
    /// <summary>Texts that are remembered, so that each is parsed once. Excel's dates with times of day may all differ.</summary>
    private const int MostTexts = 20_000;

    private readonly Dictionary<string, int> numberOfText = [];
    private readonly Dictionary<DateText, int> numberOfDate = [];
    private readonly List<(DateText Date, string Text, int Row)> dates = [];
    private (string Text, int Number) last = (string.Empty, -1);

    /// <summary>The number of a row's date.</summary>
    public int Read(RowValues row, Column column)
    {
        string cell = row.RequiredText(column);
        ReadOnlySpan<char> part = DateText.DatePart(cell);
        if (last.Number >= 0 && part.SequenceEqual(last.Text))
        {
            return last.Number;
        }

        string text = part.ToString();
        if (!numberOfText.TryGetValue(text, out int number))
        {
            number = Add(text, row.Row) ?? throw row.Error(column, $"'{Spelling.Shorten(cell)}' is not a date.");
            if (numberOfText.Count < MostTexts)
            {
                numberOfText[text] = number;
            }
        }

        last = (text, number);
        return number;
    }

    /// <summary>The text of a date and the first row that has it.</summary>
    public string Describe(int number) => $"'{Spelling.Shorten(dates[number].Text)}' in row {dates[number].Row}";

    /// <summary>
    /// The dates by their numbers. If the file does not show the order, the one that brings them closer together is taken.
    /// </summary>
    /// <param name="near">A date that they should lie close to, if one is known.</param>
    /// <param name="warn">Told when the order is a guess.</param>
    public DateOnly[] Resolve(DateOnly? near, Action<string> warn)
    {
        int onlyDayFirst = dates.FindIndex(date => date.Date.MonthFirst is null),
            onlyMonthFirst = dates.FindIndex(date => date.Date.DayFirst is null),
            doubtful = dates.FindIndex(date => date.Date.DayFirst != date.Date.MonthFirst);
        if (onlyDayFirst >= 0 && onlyMonthFirst >= 0)
        {
            throw new InvalidDataException(
                $"The date {Describe(onlyDayFirst)} has the day first, but {Describe(onlyMonthFirst)} has the month first. "
                    + "Write all dates one way."
            );
        }

        if (onlyMonthFirst >= 0)
        {
            return In(DateOrder.MonthFirst);
        }

        if (onlyDayFirst >= 0 || doubtful < 0)
        {
            return In(DateOrder.DayFirst);
        }

        string doubt = $"Day and month cannot be told apart in dates such as {Describe(doubtful)}",
            cure = "Write the dates as 2026-12-21, or give the date order.";
        DateOrder order = Likelier(dates[doubtful].Text, near) ?? throw new InvalidDataException($"{doubt}. {cure}");
        DateOnly[] chosen = In(order);
        warn($"{doubt}, which is taken as {chosen[doubtful].Iso()}. {cure}");
        return chosen;
    }

    private DateOnly[] In(DateOrder order) =>
        [.. dates.Select(date => (order == DateOrder.DayFirst ? date.Date.DayFirst : date.Date.MonthFirst)!.Value)];

    private DateOrder? Likelier(string example, DateOnly? near)
    {
        // One order must bring the dates at least this many times closer together than the other.
        const int Closer = 3;
        int Span(DateOrder order)
        {
            DateOnly[] all = [.. In(order), .. near is { } date ? [date] : Array.Empty<DateOnly>()];
            return all.Max().DayNumber - all.Min().DayNumber + 1;
        }

        (int dayFirst, int monthFirst) = (Span(DateOrder.DayFirst), Span(DateOrder.MonthFirst));
        if (Closer * monthFirst <= dayFirst)
        {
            return DateOrder.MonthFirst;
        }

        // Hardly anyone who writes dates with points puts the month first.
        return Closer * dayFirst <= monthFirst || example.Contains('.', StringComparison.Ordinal) ? DateOrder.DayFirst : null;
    }

    private int? Add(string text, int row)
    {
        DateText read = DateText.Of(text);
        DateText date = givenOrder switch
        {
            DateOrder.DayFirst => new DateText(read.DayFirst, read.DayFirst),
            DateOrder.MonthFirst => new DateText(read.MonthFirst, read.MonthFirst),
            _ => read,
        };
        if (!date.IsDate)
        {
            return null;
        }

        if (numberOfDate.TryAdd(date, dates.Count))
        {
            dates.Add((date, text, row));
        }

        return numberOfDate[date];
    }
}
