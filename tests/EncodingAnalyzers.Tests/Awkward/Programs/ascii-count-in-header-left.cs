// expect: ENCA3003|ENCA3009
// fix: withheld
// trap: The header counts the body in ASCII in another class; if only the body becomes UTF-8, the declared length is too short.
using System;
using System.Text;

public static class Subject
{
    public static byte[] Body(string message) => Encoding.ASCII.GetBytes(message);
    public static string Read(byte[] body) => Encoding.UTF8.GetString(body);
}

public static class Headers
{
    public static string For(string message) => "Content-Length: " + Encoding.ASCII.GetByteCount(message);
}

public static class Frames
{
    public static (string Header, byte[] Body) Of(string message) => (Headers.For(message), Subject.Body(message));
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { var (header, body) = Frames.Of("Zoë"); return header == "Content-Length: " + body.Length; }

    public static bool Holds() => Subject.Read(Subject.Body("Zoë")) == "Zoë";
}
