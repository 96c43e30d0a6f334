using System.Diagnostics;
using System.Text;

public static class Subject
{
    public static ProcessStartInfo Reading() => new("tool")
    {
        StandardOutputEncoding = Encoding.UTF8,
        RedirectStandardOutput = true,
        StandardErrorEncoding = Encoding.UTF8,
        RedirectStandardError = true,
    };

    public static Process Writing()
    {
        var child = new Process();
        child.StartInfo.RedirectStandardInput = true;
        child.StartInfo.StandardInputEncoding = new UTF8Encoding(false);
        return child;
    }

    public static string Talk(Process child)
    {
        child.StandardInput.WriteLine("hello");
        child.BeginErrorReadLine();
        return child.StandardOutput.ReadToEnd();
    }
}
