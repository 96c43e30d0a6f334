using System.Text;

public static class Subject
{
    public static Encoding Western() => Encoding.GetEncoding(28591);

    public static Encoding Any(string name) => Encoding.GetEncoding(name);
}
