using System;
using System.Linq;

public static class Subject
{
    public static int Guarded(char c) => char.IsDigit(c) && c <= '9' ? c - '0' : -1;

    public static bool StartsWithDigit(string text) => char.IsDigit(text[0]);

    public static int InGuid() => Guid.NewGuid().ToString().Where(char.IsDigit).Sum(c => c - '0');
}
