using System;
using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    public static byte[] Nested(ReadOnlySpan<byte> frame) => frame.ToArray();

    public static byte[] Logged(byte[] body, TextWriter log)
    {
        var text = Encoding.UTF8.GetString(body);
        log.WriteLine(text);
        return body.ToArray();
    }
}
