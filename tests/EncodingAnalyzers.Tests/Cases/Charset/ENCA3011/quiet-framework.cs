// targets: netstandard2.0 net472
using System.Text;

public static class Subject
{
    public static Encoding Western() => Encoding.GetEncoding(1252);
}
