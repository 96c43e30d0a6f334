// doubtful: 2
// kept: Subject.Header("a1").Length == 9 && Subject.Answer("a1").Length == 2
using System.Text;

public static class Subject
{
    public static byte[] Header(string accessToken) => {|ENCA3003:Encoding.ASCII.GetBytes("Bearer " + accessToken)|};

    public static byte[] Answer(string serverNonce) => {|ENCA3003:Encoding.ASCII.GetBytes(serverNonce)|};
}
