using System;

public static class Subject
{
    public static bool Same(string a, string b)
    {
        for (var i = 0; i < a.Length; i++)
        {
            if (a[i] != b[i]) return false;
        }

        return true;
    }

    public static int CommonPrefix(string a, string b)
    {
        var i = 0;
        while (i < Math.Min(a.Length, b.Length) && a[i] == b[i]) i++;
        return i;
    }

    public static int OfHashes(byte[] left, byte[] right)
    {
        string a = Convert.ToBase64String(left), b = Convert.ToBase64String(right);
        var count = 0;
        for (var i = 0; i < a.Length; i++)
        {
            if (a[i] != b[i]) count++;
        }

        return count;
    }
}
