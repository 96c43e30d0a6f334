using System;

public static class Subject
{
    public static string Short(string orderId) => orderId.Length > 8 ? orderId.Substring(0, char.IsSurrogatePair(orderId, 7) ? 7 : 8) : orderId;

    public static string Major(string version) => version.Substring(0, Math.Min(3, version.Length) is var end && end > 0 && char.IsSurrogatePair(version, end - 1) ? end - 1 : end);
}
