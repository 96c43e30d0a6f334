// repaired: Subject.Direct([1]) == Convert.ToBase64String(SHA256.HashData([1]))
// repaired: Subject.Part([1]) == Convert.ToBase64String(MD5.HashData([1]), 0, 6)
// repaired: Subject.Streamed([1]) == Convert.ToBase64String(SHA1.HashData([1]))
// repaired: Convert.FromBase64String(Subject.Derived("pw", new byte[8])).Length == 20
// repaired: Subject.Chosen([1], true) == Convert.ToBase64String(SHA512.HashData([1]))
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Direct(byte[] data)
    {
        using (var sha = SHA256.Create())
        {
            return {|ENCA2001:Encoding.Default /* the old way */ .GetString(sha.ComputeHash(data))|}; // stored
        }
    }

    public static string Part(byte[] data) => {|ENCA2001:new UTF8Encoding().GetString(MD5.Create().ComputeHash(data), index: 0, count: 6)|};

    public static string Streamed(byte[] data)
    {
        var sha = SHA1.Create();
        sha.TransformFinalBlock(data, 0, data.Length);
        return new string({|ENCA2001:Encoding.Unicode.GetChars(sha.Hash)|});
    }

    public static string Derived(string password, byte[] salt)
    {
        var encoding = Encoding.UTF8;
        return {|ENCA2001:encoding.GetString(new Rfc2898DeriveBytes(password, salt).GetBytes(20))|};
    }

    public static string Chosen(byte[] data, bool strong)
    {
        byte[] digest = null;
        if (strong) digest = SHA512.Create().ComputeHash(data);
        else digest = MD5.Create().ComputeHash(data);
        return {|ENCA2001:Encoding.UTF8.GetString(digest)|};
    }
}
