// expect: ENCA2003
// fix: withheld
// trap: A local function reads the next frame into the same array before the text is encoded again, so the array is no longer the body.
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
    public static byte[] Forward(Queue<byte[]> frames, TextWriter log)
    {
        byte[] frame = null;
        void Advance() => frame = frames.Dequeue();

        Advance();
        var body = Encoding.UTF8.GetString(frame);
        Advance();
        log.WriteLine($"{body} (trailer of {frame.Length} bytes)");
        return Encoding.UTF8.GetBytes(body);
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Forward(new([U8("body"), U8("end")]), TextWriter.Null).SequenceEqual(U8("body"));

    public static bool Holds() => Subject.Forward(new([[0x89, 0x50], U8("end")]), TextWriter.Null) is [0x89, 0x50];

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
}
