using System;
using System.Text;
using EncodingAnalyzers.Runtime;

public static class Subject
{
    public static string Key(Guid id) => BinaryText.ToHex(id.ToByteArray());

    public static Guid Id(string key) => new Guid(BinaryText.FromHex(key));
}
