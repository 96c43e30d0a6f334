// targets: net10.0
using System;
using System.IO;
using System.Text;

public static class Subject
{
    public static string Field(Stream source, int length)
    {
        var field = new byte[length];
        Fill(source, field);
        return Encoding.UTF8.GetString(field);
    }

    private static void Fill(Stream source, Span<byte> rest)
    {
        while (rest.Length > 0)
        {
            var count = source.Read(rest);
            if (count == 0) throw new EndOfStreamException();
            rest = rest[count..];
        }
    }
}
