// targets: net10.0
// repaired: new Subject([1]).Tag == Convert.ToBase64String(SHA1.HashData([1]))
// repaired: Subject.Show(Subject.Register("pw")) == Convert.ToBase64String(SHA256.HashData("pw"u8))
// repaired: Subject.Stamp([1]) == Convert.ToBase64String(MD5.HashData([1]))
using System.Security.Cryptography;
using System.Text;

public class Subject
{
    private readonly byte[] digest;

    public Subject(byte[] content) => digest = SHA1.HashData(content);

    public string Tag => {|ENCA2001:Encoding.UTF8.GetString(digest)|};

    public static Account Register(string password) => new() { Secret = SHA256.HashData(Encoding.UTF8.GetBytes(password)) };

    public static string Show(Account account) => {|ENCA2001:Encoding.UTF8.GetString(account.Secret)|};

    public static string Stamp(byte[] content)
    {
        Stamped stamped = new(MD5.HashData(content));
        return {|ENCA2001:Encoding.ASCII.GetString(stamped.Bytes)|};
    }

    private sealed record Stamped(byte[] Bytes);
}

public class Account
{
    public byte[] Secret { get; set; }
}
