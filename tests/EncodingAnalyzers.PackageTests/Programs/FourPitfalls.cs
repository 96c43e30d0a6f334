using System;
using System.IO;
using System.Security.Cryptography;
using System.Text;

public static class Program
{
    public static void Main()
    {
        var path = Path.GetTempFileName();
        Save(path, "\u00E9");
        Console.WriteLine(Letters("\U00020BB7\u7530 1"));
        Console.WriteLine(Fingerprint(new byte[] { 1 }));
        Console.WriteLine(BitConverter.ToString(Wire("\u00E9")));
        Console.WriteLine(BitConverter.ToString(File.ReadAllBytes(path)));
        File.Delete(path);
    }

    // Counts the letters.
    public static int Letters(string text)
    {
        var total = 0;
        foreach (var c in text) // one at a time
        {
            if (char.IsLetter(c)) total++;
        }

        return total;
    }

    public static string Fingerprint(byte[] data)
    {
        using (var sha = SHA1.Create())
        {
            return Encoding.UTF8.GetString(/* the digest */ sha.ComputeHash(data));
        }
    }

    public static byte[] Wire(string text) => Encoding.ASCII.GetBytes(text); // for the peer

    public static void Save(string path, string text) => File.WriteAllText(path, /* all of it */ text);
}
