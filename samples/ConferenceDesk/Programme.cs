using System.Security.Cryptography;
using System.Text;

namespace ConferenceDesk;

/// <summary>Puts talks on the door signs and on the web site.</summary>
public static class Programme
{
    private const int SignWidth = 14;

    public static string DoorSign(string title) => title.Length <= SignWidth ? title : title[..SignWidth] + "…";

    public static string Link(string title)
    {
        var link = new StringBuilder("/talks/");
        foreach (var c in title)
        {
            link.Append(c == ' ' ? "-" : Uri.EscapeDataString(c.ToString()));
        }

        return link.ToString();
    }

    /// <summary>Names the slides by their content, so that a changed deck gets a new address.</summary>
    public static string SlidesAddress(byte[] slides) => $"/slides?version={SHA256.HashData(slides)}";
}
