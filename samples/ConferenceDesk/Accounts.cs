using System.Security.Cryptography;
using System.Text;

namespace ConferenceDesk;

/// <summary>Signs attendees up and lets them back in.</summary>
public sealed class Accounts
{
    private readonly Dictionary<string, string> passwordHashes = [];

    /// <summary>Makes an account and returns its handle.</summary>
    public string SignUp(string fullName, string password)
    {
        var handle = HandleFor(fullName);
        passwordHashes[handle] = Hash(handle, password);
        return handle;
    }

    public bool CanLogIn(string handle, string password) => passwordHashes.GetValueOrDefault(handle) == Hash(handle, password);

    public string StoredHash(string handle) => passwordHashes[handle];

    private static string HandleFor(string fullName)
    {
        var handle = new StringBuilder();
        foreach (var c in fullName)
        {
            // A handle keeps the letters of a name in any script.
            if (char.IsLetterOrDigit(c)) handle.Append(char.ToLowerInvariant(c));
            else if (c == ' ') handle.Append('.');
        }

        return handle.ToString();
    }

    private static string Hash(string handle, string password)
    {
        var salt = SHA256.HashData(Encoding.UTF8.GetBytes(handle));
        var hash = Rfc2898DeriveBytes.Pbkdf2(Encoding.ASCII.GetBytes(password), salt, 100_000, HashAlgorithmName.SHA256, 32);
        return Encoding.UTF8.GetString(hash);
    }
}
