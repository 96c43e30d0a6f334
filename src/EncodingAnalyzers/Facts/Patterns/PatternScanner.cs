using System.Globalization;

namespace EncodingAnalyzers.Facts.Patterns;

/// <summary>
/// Splits a .NET regular expression into its atoms in one pass. It accepts any text, and looks at each char a bounded
/// number of times.
/// </summary>
internal sealed class PatternScanner(string pattern, bool ignoresWhiteSpace)
{
    private int at;

    /// <summary>
    /// How many times a char was looked at, so that a test can hold the scanner to linear time without a clock.
    /// </summary>
    public int Steps { get; private set; }

    public List<PatternAtom> Scan()
    {
        var atoms = new List<PatternAtom>();
        while (at < pattern.Length)
        {
            if (Skip(RegexSyntax.CommentStart))
                SkipPast(')');
            else if (ignoresWhiteSpace && Skip('#'))
                SkipPast('\n');
            else if (IsOperator(Peek()) || (ignoresWhiteSpace && char.IsWhiteSpace(Peek())))
                at++;
            else
                atoms.Add(ReadAtom());
        }

        return atoms;
    }

    private static bool IsOperator(char unit) => unit is '(' or ')' or '|' or '^' or '$' or '*' or '+' or '?';

    private PatternAtom ReadAtom()
    {
        var atom = Peek() == '[' ? ReadClass() : ReadLiteral();
        return atom with { IsQuantified = StartsQuantifier() };
    }

    private PatternAtom ReadLiteral()
    {
        var start = at;
        var unit = Skip('.') ? new PatternChar(start, at, PatternChar.NoUnit) : ReadChar();
        return new(unit.Start, unit.End, [new(unit, unit)]);
    }

    private PatternAtom ReadClass()
    {
        var start = at++;
        var isNegated = Skip('^');
        var members = new List<PatternRange>();
        var hasSubtraction = false;
        var depth = 1;
        while (at < pattern.Length && depth > 0)
        {
            if (members.Count > 0 && Skip(']'))
            {
                depth--;
            }
            else if (members.Count > 0 && Skip(RegexSyntax.SubtractionStart))
            {
                depth++;
                hasSubtraction = true;
            }
            else
            {
                var member = ReadRange();
                if (!hasSubtraction)
                    members.Add(member);
            }
        }

        return new(start, at, members)
        {
            IsClass = true,
            IsNegated = isNegated,
            HasSubtraction = hasSubtraction,
        };
    }

    private PatternRange ReadRange()
    {
        var first = ReadChar();
        if (first.Unit == PatternChar.NoUnit || !IsAtRangeDash())
            return new(first, first);

        at++;
        return new(first, ReadChar());
    }

    private bool IsAtRangeDash() => Peek() == '-' && at + 1 < pattern.Length && Peek(1) is not (']' or '[');

    private PatternChar ReadChar()
    {
        var start = at;
        var unit = Peek();
        at++;
        if (unit != '\\' || at == pattern.Length)
            return new(start, at, unit);

        var kind = Peek();
        at++;
        if (kind is 'p' or 'P' && Peek() == '{')
            SkipPast('}');
        var value = kind switch
        {
            'u' => ReadHex(4),
            'x' => ReadHex(2),
            't' => '\t',
            'n' => '\n',
            'r' => '\r',
            _ => char.IsLetterOrDigit(kind) ? PatternChar.NoUnit : kind,
        };
        return new(start, at, value);
    }

    private int ReadHex(int digits)
    {
        if (at + digits > pattern.Length)
            return PatternChar.NoUnit;

        var text = pattern.Substring(at, digits);
        if (!int.TryParse(text, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var value))
            return PatternChar.NoUnit;

        at += digits;
        return value;
    }

    private bool StartsQuantifier() => Peek() is '*' or '+' or '?' || (Peek() == '{' && Peek(1) is >= '0' and <= '9');

    private bool Skip(char unit)
    {
        if (Peek() != unit)
            return false;

        at++;
        return true;
    }

    private bool Skip(string text)
    {
        if (text.Where((unit, ahead) => Peek(ahead) != unit).Any())
            return false;
        at += text.Length;
        return true;
    }

    private void SkipPast(char end)
    {
        while (at < pattern.Length && Peek() != end)
            at++;
        at = Math.Min(at + 1, pattern.Length);
    }

    private char Peek(int ahead = 0)
    {
        Steps++;
        return at + ahead < pattern.Length ? pattern[at + ahead] : '\0';
    }
}
