using System.Linq;
using EncodingAnalyzers.Runtime;

public static class Subject
{
    public static string Mirror(string text) => text.ReverseGraphemes();
}
