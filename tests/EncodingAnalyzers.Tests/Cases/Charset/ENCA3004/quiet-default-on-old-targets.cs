// targets: netstandard2.0 net472
#pragma warning disable ENCA3002
using System.Text;

public static class Subject
{
    public static string Copy(string text) => Encoding.GetEncoding("iso-8859-1").GetString(Encoding.Default.GetBytes(text));
}
