using System.Collections.Generic;
using System.IO;

public static class Subject
{
    public static byte[] Skim(Stream file)
    {
        var kept = new List<byte>();
        for (int next; (next = file.ReadByte()) >= 0;)
        {
            var c = (char)next;
            if (c != '\r') kept.Add((byte)c);
        }

        return kept.ToArray();
    }
}
