using System.Net;
using System.Text;

public static class Subject
{
    public static bool IsDefault(Encoding encoding) => encoding == Encoding.Default || Encoding.Default.Equals(encoding) || encoding.CodePage == Encoding.Default.CodePage;

    public static byte[] Ping(uint number) => Encoding.Default.GetBytes("PING " + number);

    public static string Fetch(string address)
    {
        var client = new WebClient();
        client.Encoding = Encoding.UTF8;
        return client.DownloadString(address);
    }

    public static string FetchWith(WebClient client, string address) => client.DownloadString(address);
}
