using System.Collections.Generic;
using System.Linq;

public static class Subject
{
    public static string Words(string text) => string.Join(" ", Enumerable.Reverse(text.Split(' ')));

    public static string Digits(long number) => new string(number.ToString().Reverse().ToArray());

    public static int TrailingSpaces(string text) => text.Reverse().TakeWhile(c => c == ' ').Count();

    public static string Base36(int number)
    {
        var digits = new List<char>();
        for (; number > 0; number /= 36) digits.Add("0123456789abcdefghijklmnopqrstuvwxyz"[number % 36]);
        digits.Reverse();
        return new string(digits.ToArray());
    }

    public static string Suffix(string text)
    {
        var result = "";
        for (var i = text.Length - 1; i >= 0 && text[i] != '.'; i--) result = text[i] + result;
        return result;
    }
}
