using System.IO;
using System.Text;

public static class Subject
{
    public static string Text(MemoryStream stream) => Encoding.UTF8.GetString(Content(stream, true));

    private static byte[] Content(MemoryStream stream, bool exact)
    {
        if (!exact) return stream.GetBuffer();
        return stream.ToArray();
    }
}
