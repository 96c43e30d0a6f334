using System.Collections.Immutable;

namespace EncodingAnalyzers.Verdict;

/// <summary>Tells a finding's evidence: as sentences, as places to link to, and as properties for tools.</summary>
internal sealed class Explanation(Evidence evidence, IOperation step)
{
    private Origin Origin => evidence.Origin;

    /// <summary>The sentences that follow a rule's own message.</summary>
    public string Text => string.Concat(Sentences().Select(sentence => $". {sentence}")) + ".";

    /// <summary>The origin, the fate and the contradiction, in that order, where they are not the step itself.</summary>
    public IEnumerable<Location> Places =>
        new[] { Origin.Place, evidence.Fate.Place, evidence.Contradiction?.Place }
            .OfType<IOperation>()
            .Where(IsElsewhere)
            .Select(place => place.Syntax.GetLocation());

    public ImmutableDictionary<string, string?> Properties =>
        ImmutableDictionary<string, string?>
            .Empty.Add(nameof(Origin), Origin.Kind.ToString())
            .Add(nameof(Origin.IsDistant), Origin.IsDistant.ToString())
            .Add(nameof(Origin.Sign), Origin.Sign.ToString())
            .Add(nameof(Origin.BreaksOn), Origin.BreaksOn.Name)
            .Add(nameof(Fate), evidence.Fate.Kind.ToString())
            .Add(nameof(Contradiction), (evidence.Contradiction is not null).ToString());

    private string Example =>
        Origin.Kind == OriginKind.Failing && IsElsewhere(Origin.Place) && Origin.Place.TextConstant() is not null
            ? "that text"
            : Origin.BreaksOn.Example;

    private IEnumerable<string> Sentences()
    {
        if (IsElsewhere(Origin.Place))
            yield return $"The value comes from {Origin.Source} ('{Quotes.Of(Origin.Place)}')";

        var doubt = Origin.Sign == Sign.None ? "" : $", though {Origin.Sign.Describe()}";
        yield return $"It goes wrong on {Example}{doubt}";

        if (IsElsewhere(evidence.Fate.Place))
            yield return $"The result {evidence.Fate.Outcome} '{Quotes.Of(evidence.Fate.Place)}'";
        if (evidence.Contradiction is { } other)
            yield return $"'{Quotes.Of(other.Place)}' {other.Claim}";
    }

    private bool IsElsewhere(IOperation place) => place.Syntax != step.Syntax;
}
