using System;
using System.Globalization;
using System.Text;

public enum Season { Vår, Höst }

public enum Trend { Down = -1, Up = 1 }

public static class Subject
{
    public static byte[] Signed(int balance) => Encoding.UTF8.GetBytes(balance.ToString());

    public static byte[] Hole(long balance) => Encoding.UTF8.GetBytes($"{balance}");

    public static byte[] Joined(int balance) => Encoding.UTF8.GetBytes("SET " + balance);

    public static byte[] Composite(int balance) => Encoding.UTF8.GetBytes(string.Format("SET {0:D5}", balance));

    public static byte[] Converted(int balance) => Encoding.UTF8.GetBytes(Convert.ToString(balance));

    public static byte[] Built(int balance) => Encoding.UTF8.GetBytes(new StringBuilder().Append(balance).ToString());

    public static byte[] Difference(byte[] data) => Encoding.UTF8.GetBytes($"{data.Length - 1}");

    public static byte[] Grouped(uint size) => Encoding.UTF8.GetBytes($"{size:N0}");

    public static byte[] Fraction(double share) => Encoding.UTF8.GetBytes(share.ToString("F2"));

    public static byte[] Price(decimal price) => Encoding.UTF8.GetBytes(price.ToString("C", CultureInfo.InvariantCulture));

    public static byte[] Big(System.Numerics.BigInteger balance) => Encoding.UTF8.GetBytes(balance.ToString());

    public static byte[] Slashes(DateTime day) => Encoding.UTF8.GetBytes(day.ToString("dd/MM/yyyy"));

    public static byte[] Duration(TimeSpan taken) => Encoding.UTF8.GetBytes($"{taken:g}");

    public static byte[] Named(Season season) => Encoding.UTF8.GetBytes(season.ToString());

    public static byte[] LookedUp(Season season) => Encoding.UTF8.GetBytes(Enum.GetName(typeof(Season), season));

    public static byte[] Numbered(Trend trend) => Encoding.UTF8.GetBytes(trend.ToString("D"));
}
