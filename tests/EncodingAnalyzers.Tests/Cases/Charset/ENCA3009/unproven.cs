// repaired: Hex(Subject.Ask(() => "é")) == "C3A9" && Subject.Tell(() => [0xC3, 0xA9]) == "é"
using System;
using System.Text;

public static class Subject
{
    public static byte[] Ask(Func<string> next) => {|ENCA3009:Encoding.ASCII.GetBytes(next())|};

    public static string Tell(Func<byte[]> next) => {|ENCA3009:Encoding.ASCII.GetString(next())|};
}
