using System;
using System.Globalization;
using System.Text;

public static class Subject
{
    public static string Unproven(Func<byte[]> next) => Encoding.GetEncoding("latin1").GetString(next());

    public static string Constant() => Encoding.ASCII.GetString(new byte[] { 79, 75 });

    public static string Digits(int number) => Encoding.ASCII.GetString(Encoding.UTF8.GetBytes(number.ToString(CultureInfo.InvariantCulture)));
}
