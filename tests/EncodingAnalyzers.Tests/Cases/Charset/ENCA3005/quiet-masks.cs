using System.Collections.Generic;

public static class Subject
{
    public static void Gather(string text, List<byte> narrow)
    {
        foreach (var c in text)
        {
            if ((c & 0xFF80) == 0) narrow.Add((byte)c);
            if ((c & ~0xFF) == 0) narrow.Add((byte)c);
        }
    }
}
