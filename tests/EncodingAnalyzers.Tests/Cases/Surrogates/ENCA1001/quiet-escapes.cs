using System;
using System.Collections.Generic;
using System.Text;

public static class Subject
{
    public static string ToSource(string text)
    {
        var result = new StringBuilder();
        foreach (var c in text) result.Append(char.IsLetter(c) ? c.ToString() : $"\\u{(int)c:X4}");
        return result.ToString();
    }

    public static void Press(string text, Queue<ConsoleKeyInfo> keys)
    {
        foreach (var c in text) keys.Enqueue(new ConsoleKeyInfo(c, ConsoleKey.A, char.IsUpper(c), false, false));
    }
}
