using System.Linq;

public static class Subject
{
    public static int Latin(string text) => text.Count(c => c >> 8 == 0 && char.IsLetter(c));
}
