// repaired: Subject.Tag([65]) == Convert.ToBase64String(SHA1.HashData([65]))
// repaired: Subject.Label([65]) == "#" + Convert.ToBase64String(MD5.HashData([65]))
// kept: Subject.Body([65]) == "A"
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Body(byte[] payload) => payload.AsText();

    public static string Tag(byte[] payload) => {|ENCA2001:SHA1.Create().ComputeHash(payload).AsText()|};

    private static string AsText(this byte[] bytes) => Encoding.UTF8.GetString(bytes);

    public static string Label(byte[] payload) => Format(MD5.Create().ComputeHash(payload));

    private static string Format(byte[] bytes) => "#" + {|ENCA2001:Encoding.UTF8.GetString(bytes)|};
}
