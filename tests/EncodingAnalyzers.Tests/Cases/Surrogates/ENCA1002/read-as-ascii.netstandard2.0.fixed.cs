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
            if (c >= '0' && c <= '9') sum += c - '0';
        }

        return sum;
    }

    public static int Port(string text) => text.All(c => c >= '0' && c <= '9') ? int.Parse(text) : -1;

    public static int Amount(string text)
    {
        var digits = new StringBuilder();
        foreach (var c in text.Where(c => c >= '0' && c <= '9')) digits.Append(c);
        return Convert.ToInt32(digits.ToString());
    }

    public static int At(string text, int index) => !(text[index] >= '0' && text[index] <= '9') ? -1 : text[index] - 48;
}
