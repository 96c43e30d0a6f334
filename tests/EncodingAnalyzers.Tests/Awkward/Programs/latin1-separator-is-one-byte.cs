// expect: ENCA3003|ENCA3009
// fix: withheld
// trap: The separator is a Latin-1 char in the text, which the reader looks for as one byte.
using System;
using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    public static byte[] Record(string userName, string city) => Encoding.Latin1.GetBytes(userName + "þ" + city);

    public static int FieldCount(byte[] record) => record.Count(b => b == 0xFE) + 1;
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.FieldCount(Subject.Record("Ann", "Oslo")) == 2;

    public static bool Holds() => !Subject.Record("Иван", "Oslo").SequenceEqual(Subject.Record("Олег", "Oslo"));
}
