// expect: ENCA4001
// fix: repairs
// trap: The flush after the loop is copied without the null test around the statement, so every call without a writer throws NullReferenceException.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Linq.Expressions;
using System.Net.Http;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static long Copy(Stream input, Stream output, TextWriter echo)
    {
        var buffer = new byte[4096];
        long total = 0;
        int count;
        while ((count = input.Read(buffer, 0, buffer.Length)) > 0)
        {
            output.Write(buffer, 0, count);
            if (echo != null) echo.Write(Encoding.UTF8.GetString(buffer, 0, count));
            total += count;
        }
        return total;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Copy(new MemoryStream(U8("hi")), Stream.Null, null) == 2;

    static bool BugIsGone() { var echo = new StringWriter(); Subject.Copy(new Drip(U8("é"), 1), Stream.Null, echo); return echo.ToString() == "é"; }

    sealed class Drip(byte[] data, int step) : MemoryStream(data)
    {
        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, step));
    }
    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
    public static bool Holds() => BugIsGone();
}
