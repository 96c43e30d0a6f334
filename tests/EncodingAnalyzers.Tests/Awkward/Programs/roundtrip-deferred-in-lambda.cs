// expect: ENCA2003
// fix: withheld
// trap: The second step runs later, in a retry callback, after the caller has reused its buffer.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

public static class Subject
{
    public static Func<byte[]> Remember(byte[] body, TextWriter log)
    {
        var text = Encoding.UTF8.GetString(body);
        log.WriteLine(text);
        return () => Encoding.UTF8.GetBytes(text);
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { var buffer = U8("one"); var retry = Subject.Remember(buffer, TextWriter.Null); U8("two").CopyTo(buffer, 0); return retry().SequenceEqual(U8("one")); }

    public static bool Holds() => Subject.Remember([0x89, 0x50], TextWriter.Null)() is [0x89, 0x50];

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
}
