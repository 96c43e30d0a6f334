// doubtful: 1
// kept: Subject.Reason("Host") == "Unknown header: Host"
using System;

public static class Subject
{
    public static void Refuse(string header) => throw new FormatException("Unknown header: " + {|ENCA1004:header.Substring(0, Math.Min(header.Length, 80))|});

    public static string Reason(string line)
    {
        try { Refuse(line); } catch (FormatException error) { return error.Message; }
        return null;
    }
}
