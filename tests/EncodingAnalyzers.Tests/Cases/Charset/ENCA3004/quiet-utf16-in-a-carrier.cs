using System.Text;

public static class Subject
{
    public static string Unpack(string carrier)
    {
        var raw = Encoding.GetEncoding("iso-8859-1").GetBytes(Bytes(carrier));
        return Encoding.BigEndianUnicode.GetString(raw);
    }

    private static string Bytes(object token) => token.ToString();
}
