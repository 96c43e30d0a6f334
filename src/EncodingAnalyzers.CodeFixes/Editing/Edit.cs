using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Editing;

/// <summary>
/// A change to the text of a file. Fixes edit text, not trees, so that everything around a change stays as it was
/// typed.
/// </summary>
/// <param name="Tree">The file.</param>
/// <param name="Span">What is replaced.</param>
/// <param name="Text">What replaces it.</param>
/// <param name="Order">Sorts the insertions that one repair makes at one position.</param>
internal sealed record Edit(SyntaxTree Tree, TextSpan Span, string Text, long Order = 0)
{
    public bool IsSameAs(Edit other) => Tree == other.Tree && Span == other.Span && Text == other.Text;

    public bool Touches(Edit other) => Tree == other.Tree && Span.IntersectsWith(other.Span);

    /// <summary>
    /// Puts edits in text order and joins the insertions at one position; null when two of them overlap.
    /// </summary>
    public static List<TextChange>? ToChanges(IEnumerable<Edit> edits)
    {
        var changes = new List<TextChange>();
        var ordered = edits
            .OrderBy(edit => edit.Span.Start)
            .ThenBy(edit => edit.Span.Length)
            .ThenBy(edit => edit.Order);
        foreach (var edit in ordered)
        {
            if (changes is not [.., var last] || last.Span.End < edit.Span.Start)
            {
                changes.Add(new(edit.Span, edit.Text));
                continue;
            }

            if (last.Span.End > edit.Span.Start)
                return null;

            var joined = TextSpan.FromBounds(last.Span.Start, edit.Span.End);
            changes[changes.Count - 1] = new(joined, last.NewText + edit.Text);
        }

        return changes;
    }

    /// <summary>The text of a span with the edits inside it applied.</summary>
    public static string? Apply(SourceText source, TextSpan span, IEnumerable<Edit> edits)
    {
        if (ToChanges(edits) is not { } changes)
            return null;
        var text = new StringBuilder(source.ToString(span));
        foreach (var change in Enumerable.Reverse(changes))
        {
            var start = change.Span.Start - span.Start;
            text.Remove(start, change.Span.Length).Insert(start, change.NewText);
        }

        return text.ToString();
    }
}
