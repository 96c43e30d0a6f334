using System.Net;
using System.Text;

public class Subject
{
    private readonly WebClient shared = new WebClient { Encoding = Encoding.UTF8, UseDefaultCredentials = true };

    public static string Fetch(string address)
    {
        using (var client = new WebClient() { Encoding = Encoding.UTF8 }) return client.DownloadString(address);
    }

    public string FetchAgain(string address) => shared.DownloadString(address);
}
