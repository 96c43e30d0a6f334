using System;
using System.Text;

public static class Subject
{
    public static void Reject(byte[] request, ILog log)
    {
        var shown = Encoding.ASCII.GetString(request);
        log?.Error(shown);
        throw new RefusedException("Cannot read " + shown);
    }
}

public interface ILog
{
    void Error(string message);
}

public class RefusedException : Exception
{
    public RefusedException(string message) : base(message) => Reason = message;

    public string Reason { get; }
}
