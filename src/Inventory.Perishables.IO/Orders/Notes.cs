namespace Inventory.Perishables.IO;

/// <summary>What was ignored or assumed for one row, gathered for its message. Some of it needs attention too.</summary>
internal sealed class Notes
{
    /// <summary>
    /// An item may have thousands of expired lots, and a message must stay readable. Each kind is counted apart, so that none hides
    /// another.
    /// </summary>
    private const int MostSentences = 25;

    private readonly List<string> sentences = [];
    private readonly List<Alert> alerts = [];
    private int omitted;

    public IReadOnlyList<Alert> Alerts => alerts;

    public void Add(string sentence) => TryAdd(sentence, ofItsKind: sentences.Count - alerts.Count);

    public void AddIf(bool applies, string sentence)
    {
        if (applies)
        {
            Add(sentence);
        }
    }

    public void Alert(AlertKind kind, string sentence)
    {
        if (TryAdd(sentence, alerts.Count(alert => alert.Kind == kind)))
        {
            alerts.Add(new Alert(kind, sentence));
        }
    }

    public void WarnIf(bool applies, string sentence)
    {
        if (applies)
        {
            Alert(AlertKind.Doubt, sentence);
        }
    }

    /// <summary>Each sentence after a space.</summary>
    public override string ToString() =>
        string.Concat(sentences.Select(sentence => $" {sentence}"))
        + (omitted > 0 ? $" There are {omitted} more such notes." : string.Empty);

    private bool TryAdd(string sentence, int ofItsKind)
    {
        if (sentences.Contains(sentence))
        {
            return false;
        }

        if (ofItsKind == MostSentences)
        {
            omitted++;
            return false;
        }

        sentences.Add(sentence);
        return true;
    }
}
