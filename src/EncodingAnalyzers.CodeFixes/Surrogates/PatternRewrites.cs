namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>
/// Rewrites the faulty parts of a regular expression. New groups do not capture, so group numbers stay.
/// </summary>
internal static class PatternRewrites
{
    private const string High = @"[\uD800-\uDBFF]";
    private const string Low = @"[\uDC00-\uDFFF]";
    private const int NonBacktracking = 1024;

    // The bits of a code point that its low surrogate holds.
    private const int LowBits = 0x3FF;

    public static bool Apply(Repair repair, PatternUse use)
    {
        if (StringLiteral.From(use.Source) is not { } literal)
            return false;

        literal.ServesOnly(repair, reader => reader.Parameter.Is(Parameters.Pattern));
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

            if (replacement is null)
                return false;

            // That engine has no lookarounds.
            if (((int)use.Options & NonBacktracking) != 0 && replacement.Contains("(?!"))
                return false;
            literal.Replace(repair, fault.Start, fault.End, replacement);
        }

        return true;
    }

    /// <summary>
    /// Takes the pairs out of a class, and makes each pair, or range of pairs, an alternative beside what is left.
    /// </summary>
    private static string? Alternation(StringLiteral literal, string pattern, PatternAtom atom)
    {
        if (atom.HasSubtraction || pattern[atom.End - 1] != ']')
            return null;

        var members = atom.Members;
        var pairs = new List<string>();
        var rest = new List<string>();
        for (var at = 0; at < members.Count; at++)
        {
            var member = members[at];
            if (at + 1 < members.Count && PatternFaults.IsPair(member, members[at + 1]))
            {
                if (TakePairs(literal, members, ref at) is not { Length: > 0 } alternative)
                    return null;
                pairs.Add(alternative);
                continue;
            }

            if (member.First.IsHigh || member.First.IsLow)
                return null;
            var source = literal.Source(member.First.Start, member.Last.End);
            rest.Add(source is "^" or "-" or "]" ? literal.Spell(@"\") + source : source);
        }

        var alternatives = string.Join("|", pairs);
        var others = string.Concat(rest);
        if (atom.IsNegated)
            return $"(?:(?!{alternatives}){literal.Spell(High + Low)}|[^{others}{literal.Spell(@"\uD800-\uDFFF")}])";
        return others == "" ? $"(?:{alternatives})" : $"(?:{alternatives}|[{others}])";
    }

    /// <summary>Spells the pair or range of pairs that starts at a member, and moves on to its last member.</summary>
    private static string? TakePairs(StringLiteral literal, IReadOnlyList<PatternRange> members, ref int at)
    {
        var first = members[at];
        var second = members[++at];
        if (!first.IsSingle)
            return null;

        var start = char.ConvertToUtf32((char)first.First.Unit, (char)second.First.Unit);
        if (second.IsSingle)
            return literal.Source(first.First.Start, second.Last.End);
        if (second.Last.IsLow)
            return literal.Spell(Range(start, start + second.Last.Unit - second.First.Unit));

        // The engine reads a range between two pairs as a high half, a range from low to high, and a low half.
        if (!second.Last.IsHigh || at + 1 == members.Count)
            return null;
        if (members[++at] is not { IsSingle: true, First.IsLow: true } last)
            return null;
        return literal.Spell(Range(start, char.ConvertToUtf32((char)second.Last.Unit, (char)last.First.Unit)));
    }

    /// <summary>Alternatives for a range of supplementary characters; empty when it is the wrong way round.</summary>
    private static string Range(int first, int last)
    {
        var parts = new List<string>();
        while (first <= last)
        {
            var isWholeBlocks = (first & LowBits) == 0 && last - first >= LowBits;
            var end = isWholeBlocks ? ((last + 1) & ~LowBits) - 1 : Math.Min(last, first | LowBits);
            var from = char.ConvertFromUtf32(first);
            var to = char.ConvertFromUtf32(end);
            var highs = from[0] == to[0] ? Escape(from[0]) : $"[{Escape(from[0])}-{Escape(to[0])}]";
            parts.Add($"{highs}[{Escape(from[1])}-{Escape(to[1])}]");
            first = end + 1;
        }

        return string.Join("|", parts);
    }

    private static string Escapes(int codePoint) => string.Concat(char.ConvertFromUtf32(codePoint).Select(Escape));

    private static string Escape(char unit) => $@"\u{(int)unit:X4}";
}
