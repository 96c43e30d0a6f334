// targets: net10.0
using System;
using System.Buffers;

public static class Subject
{
    private static readonly char[] Marks = "🔥!".ToCharArray();
    private static readonly SearchValues<char> Stars = {|ENCA1009:SearchValues.Create("🌟*")|};

    public static string Plain(string text) => {|ENCA1009:text.Trim(Marks)|};

    public static int Find(ReadOnlySpan<char> text) => {|ENCA1009:text.IndexOfAny("🔥💣")|} + text.IndexOfAny(Stars);

    public static bool IsMark(char c) => {|ENCA1009:"🔥!".Contains(c)|};
}
