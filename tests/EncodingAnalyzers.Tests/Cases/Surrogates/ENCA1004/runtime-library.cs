// targets: net10.0
// runtime: referenced
// repaired: Subject.Clip("ab😀", 3) == "ab" && Joined(Subject.Pieces("a😀", 2)) == "a|😀"
using System;
using System.Collections.Generic;
using System.Linq;

public static class Subject
{
    public static string Clip(string text, int max) => {|ENCA1004:text.Substring(0, Math.Min(max, text.Length))|};

    public static IEnumerable<string> Pieces(string text, int size) => {|ENCA1004:text.Chunk(size)|}.Select(chars => new string(chars));
}
