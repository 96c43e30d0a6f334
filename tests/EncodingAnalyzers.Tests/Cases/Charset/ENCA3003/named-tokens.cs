using System.Text;

public static class Subject
{
    public static byte[] Header(string accessToken) => Encoding.ASCII.GetBytes("Bearer " + accessToken);

    public static byte[] Answer(string serverNonce) => Encoding.ASCII.GetBytes(serverNonce);
}
