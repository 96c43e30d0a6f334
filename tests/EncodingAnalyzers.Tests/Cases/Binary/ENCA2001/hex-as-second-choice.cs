// legacy: differs
// repaired: Subject.Tag([1]) == Convert.ToBase64String(SHA1.HashData([1]))
// choice: Hex Subject.Tag([1]) == Hex(SHA1.HashData([1]))
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Tag(byte[] data) => {|ENCA2001:Encoding.ASCII.GetString(SHA1.Create().ComputeHash(data))|};
}
