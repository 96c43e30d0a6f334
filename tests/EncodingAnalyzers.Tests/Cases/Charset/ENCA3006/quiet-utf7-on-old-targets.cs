// targets: netstandard2.0 net472
using System.Text;

public static class Subject
{
    public static Encoding Named() => Encoding.GetEncoding("utf-7");

    public static Encoding Alias() => Encoding.GetEncoding("csUnicode11UTF7");

    public static Encoding Numbered() => Encoding.GetEncoding(65000);
}
