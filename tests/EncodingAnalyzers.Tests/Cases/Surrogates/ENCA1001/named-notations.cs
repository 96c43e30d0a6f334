// doubtful: 2
// legacy: unfixed
// kept: Subject.ToIdentifier("a b") == "a_b" && Subject.LowerAscii("Host") == "host"
using System.Linq;

public static class Subject
{
    public static string ToIdentifier(string text) => new string(text.Select(c => {|ENCA1001:char.IsLetterOrDigit(c)|} ? c : '_').ToArray());

    public static string LowerAscii(string header) => new string(header.Select({|ENCA1001:char.ToLowerInvariant|}).ToArray());
}
