using System;
using System.Collections.Generic;
using System.Globalization;
using System.Text;

public static class Subject
{
    private static readonly CultureInfo Wire = CultureInfo.InvariantCulture;

    public static byte[] Invariant(double balance) => Encoding.ASCII.GetBytes(balance.ToString("N2", Wire));

    public static byte[] InvariantHole(int balance) => Encoding.ASCII.GetBytes(FormattableString.Invariant($"SET {balance}"));

    public static byte[] InvariantComposite(int balance) => Encoding.ASCII.GetBytes(string.Format(CultureInfo.InvariantCulture, "SET {0}", balance));

    public static byte[] InvariantConverted(int balance) => Encoding.ASCII.GetBytes(Convert.ToString(balance, CultureInfo.InvariantCulture));

    public static byte[] Hex(int flags) => Encoding.ASCII.GetBytes($"{flags:X8}" + flags.ToString("x") + Convert.ToString(flags, 16));

    public static byte[] Unsigned(ulong size) => Encoding.ASCII.GetBytes(size.ToString("D12") + size.ToString("000") + size);

    public static byte[] Counts(byte[] data, List<int> items) => Encoding.ASCII.GetBytes($"{data.Length + 2} {items.Count} {42} {DateTime.Now.Year}");

    public static byte[] Settings(int width, int start) => Encoding.ASCII.GetBytes("abcdef".Substring(start).PadLeft(width) + new string('-', width));

    public static byte[] Dates(DateTime day) => Encoding.ASCII.GetBytes($"{day:yyyy-MM-dd HH:mm} {day:o}" + day.ToString("dd'/'MM") + day.ToString("dd/MM", Wire));

    public static byte[] Others(TimeSpan taken, DayOfWeek day, Guid key, bool isOn) => Encoding.ASCII.GetBytes($"{taken} {day} {day:D} {key} {isOn}" + Enum.GetName(typeof(DayOfWeek), day));

    public static byte[] Checked(int size)
    {
        if (size < 0)
            throw new ArgumentOutOfRangeException(nameof(size));
        return Encoding.ASCII.GetBytes(size.ToString());
    }

    public static IEnumerable<byte[]> Counter(int last)
    {
        for (var line = 1; line <= last; line++)
            yield return Encoding.ASCII.GetBytes("N" + line);
    }
}
