using System;
using System.IO;
using System.Text;

public static class Subject
{
    public static void Check(byte[] reply)
    {
        if (reply[0] != 43) throw new IOException("The server said: " + Encoding.ASCII.GetString(reply));
    }

    public static void Handle(byte[] packet, Action<byte[]> handler, ILog log)
    {
        try
        {
            handler(packet);
        }
        catch (FormatException)
        {
            log.Warn("Dropped " + Encoding.ASCII.GetString(packet));
        }
    }
}

public interface ILog
{
    void Warn(string message);
}
