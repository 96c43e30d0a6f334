// targets: net10.0
// repaired: Subject.Reading() is { StandardOutputEncoding.CodePage: 65001, StandardErrorEncoding.CodePage: 65001 } && Subject.Writing().StartInfo.StandardInputEncoding?.GetPreamble().Length == 0
using System.Diagnostics;

public static class Subject
{
    public static ProcessStartInfo Reading() => new("tool")
    {
        {|ENCA3010:RedirectStandardOutput|} = true,
        {|ENCA3010:RedirectStandardError|} = true,
    };

    public static Process Writing()
    {
        var child = new Process();
        {|ENCA3010:child.StartInfo.RedirectStandardInput|} = true;
        return child;
    }

    public static string Talk(Process child)
    {
        child.StandardInput.WriteLine("hello");
        child.BeginErrorReadLine();
        return child.StandardOutput.ReadToEnd();
    }
}
