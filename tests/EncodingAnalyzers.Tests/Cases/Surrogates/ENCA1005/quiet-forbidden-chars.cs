using System;

public static class Subject
{
    public static string[] Escapes() => Array.ConvertAll(System.IO.Path.GetInvalidFileNameChars(), c => Uri.EscapeDataString(c.ToString()));
}
