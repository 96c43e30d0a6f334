using System;
using System.IO;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Sometimes(byte[] data, bool hide) => Encoding.UTF8.GetString(hide ? SHA1.Create().ComputeHash(data) : data);

    public static string Stamp(string path)
    {
        File.WriteAllText(path, Convert.ToBase64String(SHA1.Create().ComputeHash(Encoding.UTF8.GetBytes(File.ReadAllText(path, Encoding.UTF8)))), new UTF8Encoding(false, true));
        File.AppendAllText(path, File.ReadAllText(path, Encoding.UTF8).Substring(0, 0), new UTF8Encoding(false, true));
        return File.ReadAllText(path, Encoding.UTF8);
    }
}
