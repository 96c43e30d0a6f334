using System;
using EncodingAnalyzers.Runtime;

public static class Subject
{
    public static int Matrix(string a, string b)
    {
        if (a == null) throw new ArgumentNullException(nameof(a));
        return EditDistance.Levenshtein(a, b);
    }

    public static int Rows(string source, string target)
    {
        return EditDistance.Levenshtein(source ?? "", target ?? "");
    }

    public static int Differences(string a, string b)
    {
        return EditDistance.Hamming(a, b);
    }
}
