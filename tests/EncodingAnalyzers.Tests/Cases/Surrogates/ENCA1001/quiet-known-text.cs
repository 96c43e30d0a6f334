using System;
using System.Linq;

public static class Subject
{
    private const string Alphabet = "abcXYZ";

    public static int Constant() => Alphabet.Count(char.IsUpper) + "Grüße".Count(char.IsLower);

    public static string Id() => new string(Guid.NewGuid().ToString().Where(char.IsLetterOrDigit).ToArray());

    public static int Token(byte[] data) => Capitals(Convert.ToBase64String(data)) + Capitals($"{data.Length:x}-{DayOfWeek.Monday}");

    private static int Capitals(string text) => text.Count(char.IsUpper);
}
