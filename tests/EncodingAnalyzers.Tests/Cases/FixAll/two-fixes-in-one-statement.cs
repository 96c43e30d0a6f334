// repaired: WithFile([1], Subject.Stamp) == Convert.ToBase64String(SHA1.HashData([1]))
// remaining: 1
using System.IO;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Sometimes(byte[] data, bool hide) => {|ENCA2001:Encoding.UTF8.GetString(hide ? SHA1.Create().ComputeHash(data) : data)|};

    public static string Stamp(string path)
    {
        {|ENCA3001:File.WriteAllText(path, {|ENCA2001:Encoding.UTF8.GetString(SHA1.Create().ComputeHash(Encoding.UTF8.GetBytes({|ENCA3001:File.ReadAllText(path)|})))|})|};
        {|ENCA3001:File.AppendAllText(path, {|ENCA3001:File.ReadAllText(path)|}.Substring(0, 0))|};
        return {|ENCA3001:File.ReadAllText(path)|};
    }
}
