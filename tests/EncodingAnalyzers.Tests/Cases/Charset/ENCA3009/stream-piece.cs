using System.IO;
using System.Text;

public static class Subject
{
    public static string Reply(Stream peer)
    {
        var buffer = new byte[64];
        var count = peer.Read(buffer, 0, buffer.Length);
        return {|ENCA3009:Encoding.ASCII.GetString(buffer, 0, count)|};
    }
}
