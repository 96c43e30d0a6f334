// doubtful: 1
using System.IO;
using System.Text;

public static class Subject
{
    public static string Label(Stream device)
    {
        var buffer = new byte[16];
        var count = device.Read(buffer, 0, buffer.Length);
        return {|ENCA3002:Encoding.Default|}.GetString(buffer, 0, count);
    }
}
