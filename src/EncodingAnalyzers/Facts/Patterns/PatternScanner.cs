using System.Globalization;

namespace EncodingAnalyzers.Facts.Patterns;

/// <summary>One char of a pattern, spelled as itself or as an escape.</summary>
/// <param name="Start">Where its spelling starts.</param>
/// <param name="End">Where its spelling ends.</param>
/// <param name="Unit">Its value; -1 for a class such as <c>\d</c>.</param>
internal readonly record struct PatternChar(int Start, int End, int Unit)
{
    public bool IsHigh => Unit is >= 0xD800 and <= 0xDBFF;

    public bool IsLow => Unit is >= 0xDC00 and <= 0xDFFF;
}

/// <summary>A member of a class: a range, or one char that is both its ends.</summary>
internal readonly record struct PatternRange(PatternChar First, PatternChar Last)
{
    public bool IsSingle => First == Last;
}

/// <summary>Something that matches one char: a literal, an escape, or a class in brackets.</summary>
internal sealed record PatternAtom(int Start, int End, IReadOnlyList<PatternRange> Members)
{
    public bool IsClass { get; init; }

    public bool IsNegated { get; init; }

    public bool HasSubtraction { get; init; }

    public bool IsQuantified { get; init; }

    public bool Lists(int unit) => Members.Any(member => member.First.Unit >= 0 && member.First.Unit <= unit && unit <= member.Last.Unit);
}

/// <summary>Splits a .NET regular expression into its atoms in one pass. It accepts any text, and looks at each char a bounded number of times.</summary>
internal sealed class PatternScanner(string pattern, bool ignoresWhiteSpace)
{
    private int at;

    /// <summary>How many times a char was looked at, so that a test can hold the scanner to linear time without a clock.</summary>
    public int Steps { get; private set; }

    public List<PatternAtom> Scan()
    {
        var atoms = new List<PatternAtom>();
        while (at < pattern.Length)
        {
            if (Skip("(?#")) SkipPast(')');
            else if (ignoresWhiteSpace && Skip("#")) SkipPast('\n');
            else if (Peek() is '(' or ')' or '|' or '^' or '$' or '*' or '+' or '?' || (ignoresWhiteSpace && char.IsWhiteSpace(Peek()))) at++;
            else atoms.Add((Peek() == '[' ? ReadClass() : ReadLiteral()) with { IsQuantified = StartsQuantifier() });
        }

        return atoms;
    }

    private PatternAtom ReadLiteral()
    {
        var unit = Peek() == '.' ? new PatternChar(at, ++at, -1) : ReadChar();
        return new(unit.Start, unit.End, [new(unit, unit)]);
    }

    private PatternAtom ReadClass()
    {
        var (start, members, depth) = (at++, new List<PatternRange>(), 1);
        var (isNegated, hasSubtraction) = (Skip("^"), false);
        while (at < pattern.Length && depth > 0)
        {
            if (members.Count > 0 && Skip("]"))
            {
                depth--;
            }
            else if (members.Count > 0 && Skip("-["))
            {
                (depth, hasSubtraction) = (depth + 1, true);
            }
            else
            {
                var first = ReadChar();
                var isRange = first.Unit >= 0 && Peek() == '-' && at + 1 < pattern.Length && Peek(1) is not (']' or '[') && Skip("-");
                var member = new PatternRange(first, isRange ? ReadChar() : first);
                if (!hasSubtraction) members.Add(member);
            }
        }

        return new(start, at, members) { IsClass = true, IsNegated = isNegated, HasSubtraction = hasSubtraction };
    }

    private PatternChar ReadChar()
    {
        var (start, unit) = (at, Peek());
        at++;
        if (unit != '\\' || at == pattern.Length) return new(start, at, unit);

        var kind = Peek();
        at++;
        if (kind is 'p' or 'P' && Peek() == '{') SkipPast('}');
        var value = kind switch
        {
            'u' => ReadHex(4),
            'x' => ReadHex(2),
            't' => '\t',
            'n' => '\n',
            'r' => '\r',
            _ => char.IsLetterOrDigit(kind) ? -1 : kind,
        };
        return new(start, at, value);
    }

    private int ReadHex(int digits)
    {
        if (at + digits > pattern.Length || !int.TryParse(pattern.Substring(at, digits), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var value)) return -1;
        at += digits;
        return value;
    }

    private bool StartsQuantifier() => Peek() is '*' or '+' or '?' || (Peek() == '{' && Peek(1) is >= '0' and <= '9');

    private bool Skip(string text)
    {
        if (text.Where((unit, ahead) => Peek(ahead) != unit).Any()) return false;
        at += text.Length;
        return true;
    }

    private void SkipPast(char end)
    {
        while (at < pattern.Length && Peek() != end) at++;
        at = Math.Min(at + 1, pattern.Length);
    }

    private char Peek(int ahead = 0)
    {
        Steps++;
        return at + ahead < pattern.Length ? pattern[at + ahead] : '\0';
    }
}
