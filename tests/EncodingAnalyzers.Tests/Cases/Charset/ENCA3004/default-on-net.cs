// targets: net10.0
// repaired: Subject.Copy("ä") == "ä"
#pragma warning disable ENCA3002
using System.Text;

public static class Subject
{
    public static string Copy(string text) => {|ENCA3004:Encoding.Latin1.GetString(Encoding.Default.GetBytes(text))|};

    public static string Wide(string text) => {|ENCA3004:Encoding.Default.GetString(Encoding.Unicode.GetBytes(text))|};

    public static string Same(string text) => Encoding.UTF8.GetString(Encoding.Default.GetBytes(text));

    public static System.IO.TextWriter NoBom(System.Net.Sockets.NetworkStream peer) => new System.IO.StreamWriter(peer, Encoding.Default);
}
