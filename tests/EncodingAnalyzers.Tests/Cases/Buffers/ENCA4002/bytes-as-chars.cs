// runtime: referenced
// repaired: Subject.Fit("ééé", 4) == "éé"
using System.Text;

public static class Subject
{
    public static string Fit(string text, int max) => Encoding.UTF8.GetByteCount(text) > max ? {|ENCA4002:text.Substring(0, max)|} : text;
}
