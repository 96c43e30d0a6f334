// targets: net10.0
// repaired: Hex(Subject.Nested([200])) == "C8" && Hex(Subject.Logged([200], TextWriter.Null)) == "C8"
using System;
using System.IO;
using System.Text;

public static class Subject
{
    public static byte[] Nested(ReadOnlySpan<byte> frame) => Encoding.UTF8.GetBytes({|ENCA2003:Encoding.UTF8.GetString(frame)|});

    public static byte[] Logged(byte[] body, TextWriter log)
    {
        var text = {|ENCA2003:Encoding.UTF8.GetString(body)|};
        log.WriteLine(text);
        return Encoding.UTF8.GetBytes(text);
    }
}
