using System;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Caption(string member)
    {
        var result = new StringBuilder();
        foreach (var c in member)
        {
            if (char.IsUpper(c) && result.Length > 0) result.Append(' ');
            result.Append(c);
        }

        return result.ToString();
    }

    public static string Headline(string text)
    {
        var result = new StringBuilder();
        var atStart = true;
        foreach (var c in text)
        {
            if (char.IsLetterOrDigit(c))
            {
                result.Append(atStart ? char.ToUpperInvariant(c) : c);
                atStart = false;
            }
            else
            {
                result.Append(c);
                atStart = true;
            }
        }

        return result.ToString();
    }

    public static bool IsVariable(string word) => word.All(c => char.IsLetterOrDigit(c) || c == '_' || c == '$');

    public static int EndOfName(string source, int at)
    {
        while (at < source.Length && (char.IsLetterOrDigit(source[at]) || source[at] == '_')) at++;
        return at;
    }

    public static int Capitals(Type type) => type.Name.Count(char.IsUpper);

    public static string Spell(int number, string alphabet)
    {
        var result = new StringBuilder();
        for (; number > 0; number /= alphabet.Length) result.Append(char.ToUpperInvariant(alphabet[number % alphabet.Length]));
        return result.ToString();
    }
}
