using System.Text;
using EncodingAnalyzers.Runtime;

public static class Subject
{
    public static string Fit(string text, int max) => Encoding.UTF8.GetByteCount(text) > max ? text.TruncateUtf8(max) : text;
}
