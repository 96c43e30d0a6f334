// kept: Subject.Signed(5).Length == 1
using System;
using System.Globalization;
using System.Text;

public enum Season { Vår, Höst }

public enum Trend { Down = -1, Up = 1 }

public static class Subject
{
    public static byte[] Signed(int balance) => {|ENCA3009:Encoding.ASCII.GetBytes(balance.ToString())|};

    public static byte[] Hole(long balance) => {|ENCA3009:Encoding.ASCII.GetBytes($"{balance}")|};

    public static byte[] Joined(int balance) => {|ENCA3009:Encoding.ASCII.GetBytes("SET " + balance)|};

    public static byte[] Composite(int balance) => {|ENCA3009:Encoding.ASCII.GetBytes(string.Format("SET {0:D5}", balance))|};

    public static byte[] Converted(int balance) => {|ENCA3009:Encoding.ASCII.GetBytes(Convert.ToString(balance))|};

    public static byte[] Built(int balance) => {|ENCA3009:Encoding.ASCII.GetBytes(new StringBuilder().Append(balance).ToString())|};

    public static byte[] Difference(byte[] data) => {|ENCA3009:Encoding.ASCII.GetBytes($"{data.Length - 1}")|};

    public static byte[] Grouped(uint size) => {|ENCA3009:Encoding.ASCII.GetBytes($"{size:N0}")|};

    public static byte[] Fraction(double share) => {|ENCA3009:Encoding.ASCII.GetBytes(share.ToString("F2"))|};

    public static byte[] Price(decimal price) => {|ENCA3009:Encoding.ASCII.GetBytes(price.ToString("C", CultureInfo.InvariantCulture))|};

    public static byte[] Big(System.Numerics.BigInteger balance) => {|ENCA3009:Encoding.ASCII.GetBytes(balance.ToString())|};

    public static byte[] Slashes(DateTime day) => {|ENCA3009:Encoding.ASCII.GetBytes(day.ToString("dd/MM/yyyy"))|};

    public static byte[] Duration(TimeSpan taken) => {|ENCA3009:Encoding.ASCII.GetBytes($"{taken:g}")|};

    public static byte[] Named(Season season) => {|ENCA3009:Encoding.ASCII.GetBytes(season.ToString())|};

    public static byte[] LookedUp(Season season) => {|ENCA3009:Encoding.ASCII.GetBytes(Enum.GetName(typeof(Season), season))|};

    public static byte[] Numbered(Trend trend) => {|ENCA3009:Encoding.ASCII.GetBytes(trend.ToString("D"))|};
}
