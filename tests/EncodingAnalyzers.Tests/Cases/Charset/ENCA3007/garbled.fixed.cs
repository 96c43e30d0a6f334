using System;
using System.IO;

public static class Subject
{
    public static string Quote => "it’s\n";

    public static string Price(int amount) => $"{amount} €";

    public static string Path => @"C:\Größe";

    public static string Twice => "café";

    public static string Russian => "привет";

    public static ReadOnlySpan<byte> Bytes => "ñ"u8;
}
