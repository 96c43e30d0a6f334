using System.Collections.Generic;
using System.IO;
using System.Text;

public static class Subject
{
    public static int Version(Stream file)
    {
        using (var reader = new BinaryReader(file, Encoding.Default, true)) return reader.ReadInt32();
    }

    public static void Offer(List<Encoding> choices) => choices.Add(Encoding.Default);

    public static int Port(byte[] digits) => int.Parse(Encoding.Default.GetString(digits));
}
