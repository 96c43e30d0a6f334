// doubtful: 2
// kept: WithFile([0xC3, 0xA9], path => Subject.Fetch(path) + new Subject().FetchAgain(path)) == "éé"
using System.Net;

public class Subject
{
    private readonly WebClient shared = new WebClient { UseDefaultCredentials = true };

    public static string Fetch(string address)
    {
        using (var client = new WebClient()) return {|ENCA3002:client.DownloadString(address)|};
    }

    public string FetchAgain(string address) => {|ENCA3002:shared.DownloadString(address)|};
}
