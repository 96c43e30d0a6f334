// expect: ENCA3003
// fix: withheld
// trap: A padded 8-char field becomes 9 bytes under UTF-8, so the next field shifts; the title has no "changes stored values".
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
    public static void Write(Stream output, string name, int amount)
    {
        output.Write(Encoding.ASCII.GetBytes(name.PadRight(8)));
        output.Write(Encoding.ASCII.GetBytes(amount.ToString("D4")));
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { var s = new MemoryStream(); try { Subject.Write(s, "Zoë", 7); } catch (EncoderFallbackException) { return true; } return s.Length == 12; }

    static bool BugIsGone() { var s = new MemoryStream(); try { Subject.Write(s, "Zoë", 7); } catch (EncoderFallbackException) { return true; } return !s.ToArray().Contains((byte)'?'); }

    public static bool Holds() => BugIsGone();
}
