using System.Text;

public static class Subject
{
    public static byte[] Encode(string text) => Encoding.UTF8.GetBytes(text);
}
