using System;

public static class Subject
{
    public static void Refuse(string header) => throw new FormatException("Unknown header: " + header.Substring(0, Math.Min(header.Length, 80) is var end && end > 0 && char.IsSurrogatePair(header, end - 1) ? end - 1 : end));

    public static string Reason(string line)
    {
        try { Refuse(line); } catch (FormatException error) { return error.Message; }
        return null;
    }
}
