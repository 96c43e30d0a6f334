// targets: net10.0
using System;
using System.Collections.Generic;
using System.Linq;

public static class Subject
{
    public static bool IsPalindrome(string text) => text.SequenceEqual({|ENCA1003:text.Reverse()|});

    public static string Mirrored(string text)
    {
        var result = new char[text.Length];
        for (var i = 0; i < text.Length; i++) {|ENCA1003:result[i] = text[text.Length - 1 - i]|};
        return new string(result);
    }

    public static string OnStack(string text)
    {
        Span<char> chars = stackalloc char[text.Length];
        text.CopyTo(chars);
        {|ENCA1003:chars.Reverse()|};
        return chars.ToString();
    }

    public static string Stacked(string text) => new string({|ENCA1003:new Stack<char>(text)|}.ToArray());
}
