using System;
using System.Text;

public static class Subject
{
    public static byte[] Ask(Func<string> next) => Encoding.UTF8.GetBytes(next());

    public static string Tell(Func<byte[]> next) => Encoding.UTF8.GetString(next());
}
