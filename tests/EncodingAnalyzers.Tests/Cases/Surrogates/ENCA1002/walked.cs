// targets: net10.0
// repaired: Subject.Digits("1\U000104A2") == 2 && Subject.Numbers("\U0001D7D8x") == "\U0001D7D8"
using System;
using System.Linq;

public static class Subject
{
    public static int Digits(string text) => text.Count({|ENCA1002:char.IsDigit|});

    public static string Numbers(ReadOnlySpan<char> text)
    {
        var kept = "";
        for (var i = 0; i < text.Length; i++)
        {
            if ({|ENCA1002:char.IsNumber(text[i])|}) kept += text[i];
        }

        return kept;
    }
}
