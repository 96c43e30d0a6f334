using System.IO;

public static class Subject
{
    public static string Override => "a\u202Eb";

    public static char Mark => '\uFEFF';

    public static string Path => "C:\\a\u200B";

    public static string Label(int number) => $"{number}\u2060x";

    public static string Joiner => "a\u200Db";
}
