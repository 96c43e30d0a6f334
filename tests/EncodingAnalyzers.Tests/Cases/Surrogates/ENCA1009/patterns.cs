// repaired: Subject.Mixed("😀a-😁") == "😁" && Subject.Range("😀😎🚀") == "🚀" && Subject.Negated("😀😁b") == "😀??" && Subject.Optional("a") && Subject.Escaped("😀😁") == "😁"
// repaired: Subject.Five("😀") && Subject.Smile() == "😀" && Subject.Everything("a😀") == "a" && Subject.Wide("🌀🤖a") == "a"
// kept: Subject.Mixed("ab") == "b"
using System.Text.RegularExpressions;

public static class Subject
{
    private const string Marks = "[-😀a]";

    public static string Mixed(string text) => Regex.Replace(text, {|ENCA1009:Marks|}, "");

    public static string Range(string text) => new Regex({|ENCA1009:"[😀-🙏]+"|}).Replace(text, "");

    public static string Wide(string text) => Regex.Replace(text, {|ENCA1009:"[\U0001F300-\U0001F9FF]"|}, "");

    public static string Negated(string text) => Regex.Replace(text, {|ENCA1009:"[^😀]"|}, "?");

    public static bool Optional(string text) => Regex.IsMatch(text, pattern: {|ENCA1009:"^a😀?$"|});

    public static string Escaped(string text) => Regex.Replace(text, {|ENCA1009:@"[\uD83D\uDE00]"|}, "");

    public static bool Five(string text) => Regex.IsMatch(text, {|ENCA1009:@"^\u1F600$"|});

    public static string Smile() => {|ENCA1009:"\u1F600"|};

    public static string Everything(string text) => Regex.Replace(text, {|ENCA1009:@"[^\u0000-\uFFFF]"|}, "");
}
