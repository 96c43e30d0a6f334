// legacy: differs
// repaired: Subject.Checksum("1\u0664") == 1 && Subject.Port("\u0664") == -1 && Subject.Amount("1\u06642") == 12 && Subject.At("\u0664", 0) == -1
// kept: Subject.Checksum("12a") == 3 && Subject.Port("80") == 80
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
            if ({|ENCA1002:char.IsDigit(c)|}) sum += c - '0';
        }

        return sum;
    }

    public static int Port(string text) => text.All({|ENCA1002:char.IsDigit|}) ? int.Parse(text) : -1;

    public static int Amount(string text)
    {
        var digits = new StringBuilder();
        foreach (var c in text.Where(c => {|ENCA1002:char.IsNumber(c)|})) digits.Append(c);
        return Convert.ToInt32(digits.ToString());
    }

    public static int At(string text, int index) => !{|ENCA1002:char.IsDigit(text, index)|} ? -1 : text[index] - 48;
}
