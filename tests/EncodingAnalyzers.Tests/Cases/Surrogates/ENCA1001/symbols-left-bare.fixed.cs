using System.Linq;
using System.Text;

public static class Subject
{
    public static bool NeedsEscaping(string text) => text.EnumerateRunes().Any(Rune.IsSymbol);
}
