using System.Text;

public static class Subject
{
    public static byte[] Header(string accessToken) => Encoding.UTF8.GetBytes("Bearer " + accessToken);

    public static byte[] Answer(string serverNonce) => Encoding.UTF8.GetBytes(serverNonce);
}
