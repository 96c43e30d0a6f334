using System.Text;

namespace ConferenceDesk;

/// <summary>Questions from the audience, on their way to the speaker's screen.</summary>
public static class Chat
{
    public static void Send(Stream screen, string question)
    {
        var bytes = Encoding.UTF8.GetBytes(question);
        screen.Write(bytes, 0, question.Length);
    }

    public static string Receive(Stream audience)
    {
        var question = new StringBuilder();
        var buffer = new byte[16];
        int count;
        while ((count = audience.Read(buffer, 0, buffer.Length)) > 0)
        {
            question.Append(Encoding.UTF8.GetString(buffer, 0, count));
        }

        return question.ToString();
    }
}
