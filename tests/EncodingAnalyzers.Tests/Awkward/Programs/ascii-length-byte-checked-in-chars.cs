// expect: ENCA3003
// fix: withheld
// trap: The encoded bytes get a one-byte length that a check on chars keeps below 256; in UTF-8 the length wraps and the next field is lost.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static byte[] Login(string userName, string password)
    {
        if (userName.Length > 255 || password.Length > 255) throw new ArgumentException("Too long.");
        var packet = new List<byte>();
        foreach (var field in new[] { userName, password })
        {
            var bytes = Encoding.ASCII.GetBytes(field);
            packet.Add((byte)bytes.Length);
            packet.AddRange(bytes);
        }
        return SHA256.HashData(Encoding.ASCII.GetBytes(password)).Concat(packet).ToArray();
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { try { var p = Subject.Login(new string('é', 200), "pw")[32..]; return p[p[0] + 1] == 2 && p.Length == p[0] + 4; } catch (ArgumentException) { return true; } }

    public static bool Holds() => !Subject.Login("a", "пароль")[..32].SequenceEqual(Subject.Login("a", "привет")[..32]);
}
