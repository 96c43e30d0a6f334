using System.Security.Cryptography;
using System.Text;

namespace ConferenceDesk;

/// <summary>Issues encrypted tickets, and reads them at the door.</summary>
public sealed class Tickets(Aes cipher)
{
    public string Issue(string handle, string seat)
    {
        var encrypted = cipher.EncryptCbc(Encoding.UTF8.GetBytes($"{handle} has seat {seat}"), cipher.IV);
        return Encoding.ASCII.GetString(encrypted);
    }

    public string Scan(string ticket)
    {
        try
        {
            return Encoding.UTF8.GetString(cipher.DecryptCbc(Encoding.ASCII.GetBytes(ticket), cipher.IV));
        }
        catch (CryptographicException)
        {
            return "forged ticket";
        }
    }
}
