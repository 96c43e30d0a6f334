using System.Globalization;

namespace EncodingAnalyzers.Runtime;

/// <summary>Steps through text elements by the running framework's rules.</summary>
internal ref struct Graphemes(ReadOnlySpan<char> text)
{
#if NET
    private readonly ReadOnlySpan<char> text = text;
#else
    private readonly string text = text.ToString();
#endif

    public int Start { get; private set; }

    public int End { get; private set; }

    public bool MoveNext()
    {
        if (End == text.Length)
            return false;
        Start = End;
#if NET
        End += StringInfo.GetNextTextElementLength(text.Slice(Start));
#else
        End += StringInfo.GetNextTextElement(text, Start).Length;
#endif
        return true;
    }
}
