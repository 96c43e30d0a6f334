namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Rewrites the faulty parts of a regular expression. New groups do not capture, so group numbers stay.</summary>
internal static class PatternRewrites
{
    private const string High = @"[\uD800-\uDBFF]",
        Low = @"[\uDC00-\uDFFF]";
    private const int NonBacktracking = 1024;

    public static bool Apply(Repair repair, PatternUse use)
    {
        if (StringLiteral.From(use.Source) is not { } literal)
            return false;
        foreach (var fault in use.Faults)
        {
            var original = literal.Source(fault.Start, fault.End);
            var replacement = fault.Kind switch
            {
                PatternFaultKind.FiveDigitEscape => literal.Spell(
                    Escapes(FiveDigitEscapes.ValueAt(use.Pattern, fault.Start))
                ),
                PatternFaultKind.QuantifiedPair => $"(?:{original})",
                PatternFaultKind.PairInClass => Alternation(literal, use.Pattern, fault.Atom),
                PatternFaultKind.NegatedBmp => literal.Spell($"(?:(?!{High}{Low}|(?<={High}){Low})") + $"{original})",
                _ => literal.Spell($"(?:{High}{Low})"),
            };

            // That engine has no lookarounds.
            if (replacement is null || (((int)use.Options & NonBacktracking) != 0 && replacement.Contains("(?!")))
                return false;
            literal.Replace(repair, fault.Start, fault.End, replacement);
        }

        return true;
    }

    /// <summary>Takes the pairs out of a class, and makes each pair, or range of pairs, an alternative beside what is left.</summary>
    private static string? Alternation(StringLiteral literal, string pattern, PatternAtom atom)
    {
        if (atom.HasSubtraction || pattern[atom.End - 1] != ']')
            return null;

        var (members, pairs, rest) = (atom.Members, new List<string>(), new List<string>());
        for (var at = 0; at < members.Count; at++)
        {
            var (first, second) = (members[at], at + 1 < members.Count ? members[at + 1] : default);
            if (at + 1 == members.Count || !PatternFaults.IsPair(first, second))
            {
                if (first.First.IsHigh || first.First.IsLow)
                    return null;
                var source = literal.Source(first.First.Start, first.Last.End);
                rest.Add(source is "^" or "-" or "]" ? literal.Spell(@"\") + source : source);
                continue;
            }

            if (!first.IsSingle)
                return null;
            var start = char.ConvertToUtf32((char)first.First.Unit, (char)second.First.Unit);
            at++;
            if (second.IsSingle)
                pairs.Add(literal.Source(first.First.Start, second.Last.End));
            else if (second.Last.IsLow)
                pairs.Add(literal.Spell(Range(start, start + second.Last.Unit - second.First.Unit)));
            else if (
                second.Last.IsHigh
                && ++at < members.Count
                && members[at] is { IsSingle: true, First.IsLow: true } last
            )
            {
                pairs.Add(
                    literal.Spell(Range(start, char.ConvertToUtf32((char)second.Last.Unit, (char)last.First.Unit)))
                );
            }
            else
                return null;
        }

        var (alternatives, others) = (string.Join("|", pairs), string.Concat(rest));
        return pairs.Contains("") ? null
            : atom.IsNegated
                ? $"(?:(?!{alternatives}){literal.Spell(High + Low)}|[^{others}{literal.Spell(@"\uD800-\uDFFF")}])"
            : $"(?:{alternatives}{(others == "" ? "" : $"|[{others}]")})";
    }

    /// <summary>Alternatives for a range of supplementary characters; empty when it is the wrong way round.</summary>
    private static string Range(int first, int last)
    {
        var parts = new List<string>();
        while (first <= last)
        {
            var isWholeBlocks = (first & 0x3FF) == 0 && last - first >= 0x3FF;
            var end = isWholeBlocks ? ((last + 1) & ~0x3FF) - 1 : Math.Min(last, first | 0x3FF);
            var (from, to) = (char.ConvertFromUtf32(first), char.ConvertFromUtf32(end));
            parts.Add(
                (from[0] == to[0] ? Escape(from[0]) : $"[{Escape(from[0])}-{Escape(to[0])}]")
                    + $"[{Escape(from[1])}-{Escape(to[1])}]"
            );
            first = end + 1;
        }

        return string.Join("|", parts);
    }

    private static string Escapes(int codePoint) => string.Concat(char.ConvertFromUtf32(codePoint).Select(Escape));

    private static string Escape(char unit) => $@"\u{(int)unit:X4}";
}
