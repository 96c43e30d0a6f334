using System;

public static class Subject
{
    public static string Short(string orderId) => orderId.Length > 8 ? orderId.Substring(0, BeforeSplitPair(orderId, 8)) : orderId;

    public static string Major(string version) => version.Substring(0, BeforeSplitPair(version, Math.Min(3, version.Length)));

    private static int BeforeSplitPair(string text, int index)
    {
        if (text == null || index <= 0 || index >= text.Length)
        {
            return index;
        }

        return char.IsSurrogatePair(text[index - 1], text[index]) ? index - 1 : index;
    }
}
