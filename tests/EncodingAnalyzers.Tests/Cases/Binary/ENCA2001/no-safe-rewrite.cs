using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Sometimes(byte[] data, bool hide)
    {
        if (hide) data = SHA1.Create().ComputeHash(data);
        return {|ENCA2001:Encoding.UTF8.GetString(data)|};
    }

    public static string Quote(byte[] bytes) => "'" + Encoding.UTF8.GetString(bytes) + "'";

    public static string Twice(byte[] bytes) => Quote(bytes) + Quote(bytes);

    public static string Tag(byte[] data) => {|ENCA2001:Twice(SHA1.Create().ComputeHash(data))|};

    public static string NextPass(byte[] data, int rounds)
    {
        var text = "";
        for (var i = 0; i < rounds; i++)
        {
            text += {|ENCA2001:Encoding.UTF8.GetString(data)|};
            data = SHA1.Create().ComputeHash(data);
        }

        return text;
    }
}
