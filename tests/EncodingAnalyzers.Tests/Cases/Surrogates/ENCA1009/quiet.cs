using System;
using System.Text.RegularExpressions;

public static class Subject
{
    public static bool Any(string text) => Regex.IsMatch(text, @"[\uD800-\uDBFF][\uDC00-\uDFFF]|[\uD83C-\uDBFF\uDC00-\uDFFF]+|\uD83D[\uDE00-\uDE4F]+");

    public static bool Grouped(string text) => Regex.IsMatch(text, "(?:😀|😁)+(?# [😀] )\\[😀]");

    public static string Xml(string text) => Regex.Replace(text, @"[^\t\x20-\uD7FF\uD800-\uDFFF\uE000-\uFFFD]", "");

    public static string Ascii(string text) => Regex.Replace(text, @"[^\u0000-\u007F]", "");

    public static string Bullets() => "\u2022Add \u20AC500 \\u1F600";

    public static string[] Whole(string text) => text.Split(new[] { "😀" }, StringSplitOptions.None);
}
