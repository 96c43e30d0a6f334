using System;

public static class Subject
{
    public static string[] Parts(string text) => text.Split(new[] { "😀", "," }, StringSplitOptions.None);
}
