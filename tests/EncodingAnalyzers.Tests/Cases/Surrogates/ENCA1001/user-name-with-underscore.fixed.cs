using System.Linq;
using System.Text;

public static class Subject
{
    public static bool IsAllowed(string nickname) => nickname.EnumerateRunes().All(c => Rune.IsLetterOrDigit(c) || c.Value == '_');
}
