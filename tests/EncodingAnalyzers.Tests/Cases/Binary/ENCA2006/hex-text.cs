// repaired: new[] { Subject.Inline([1]), Subject.Built([1]), Subject.Selected([1]), Subject.Steps([1]), Subject.Kept([1], TextWriter.Null) }.All(text => text == Convert.ToBase64String(MD5.HashData([1])))
using System;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Inline(byte[] data) => {|ENCA2006:Convert.ToBase64String(Encoding.ASCII.GetBytes(BitConverter.ToString(MD5.Create().ComputeHash(data)).Replace("-", "").ToLower()))|};

    public static string Built(byte[] data)
    {
        var digest = MD5.Create().ComputeHash(data);
        var hex = new StringBuilder();
        foreach (var b in digest) hex.Append(b.ToString("x2"));
        return {|ENCA2006:Convert.ToBase64String(Encoding.UTF8.GetBytes(hex.ToString()))|};
    }

    public static string Selected(byte[] data)
    {
        var digest = MD5.Create().ComputeHash(data);
        var hex = string.Concat(digest.Select(b => b.ToString("x2")));
        return {|ENCA2006:Convert.ToBase64String(Encoding.UTF8.GetBytes(hex))|};
    }

    public static string Steps(byte[] data)
    {
        var hex = BitConverter.ToString(MD5.Create().ComputeHash(data));
        var bytes = Encoding.UTF8.GetBytes(hex);
        return {|ENCA2006:Convert.ToBase64String(bytes)|};
    }

    public static string Kept(byte[] data, TextWriter log)
    {
        var digest = MD5.Create().ComputeHash(data);
        var hex = BitConverter.ToString(digest);
        log.WriteLine(hex);
        return {|ENCA2006:Convert.ToBase64String(Encoding.UTF8.GetBytes(hex))|};
    }
}
