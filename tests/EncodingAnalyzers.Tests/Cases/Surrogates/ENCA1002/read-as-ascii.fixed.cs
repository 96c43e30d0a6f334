using System;
using System.Linq;
using System.Text;

public static class Subject
{
    public static int Checksum(string number)
    {
        var sum = 0;
        foreach (var c in number)
        {
            if (char.IsAsciiDigit(c)) sum += c - '0';
        }

        return sum;
    }

    public static int Port(string text) => text.All(char.IsAsciiDigit) ? int.Parse(text) : -1;

    public static int Amount(string text)
    {
        var digits = new StringBuilder();
        foreach (var c in text.Where(c => char.IsAsciiDigit(c))) digits.Append(c);
        return Convert.ToInt32(digits.ToString());
    }

    public static int At(string text, int index) => !char.IsAsciiDigit(text[index]) ? -1 : text[index] - 48;
}
