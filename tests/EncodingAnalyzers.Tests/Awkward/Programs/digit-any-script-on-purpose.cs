// expect: ENCA1002
// fix: withheld
// trap: Only the last statement assumes 0 to 9; the same test also lets digits of other scripts into the cleaned number, which worked.
using System;
using System.Linq;
using System.Text;

public static class Subject
{
    public static (string Digits, int Sum) Scan(string number)
    {
        var digits = new StringBuilder();
        var sum = 0;
        foreach (var c in number)
        {
            if (!char.IsDigit(c)) continue;
            digits.Append(c);
            sum += c - '0';
        }
        return (digits.ToString(), sum);
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Scan("12-3") == ("123", 6) && Subject.Scan("٤-٢").Digits == "٤٢";

    public static bool Holds() => Subject.Scan("٤-٢").Sum == 6;
}
