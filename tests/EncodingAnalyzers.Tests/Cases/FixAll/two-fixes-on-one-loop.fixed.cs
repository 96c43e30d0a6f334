using System.Text;

public static class Subject
{
    public static int Pairs(string left, string right)
    {
        var total = 0;
        foreach (var a in left.EnumerateRunes())
        {
            foreach (var b in right.EnumerateRunes()) total += Rune.IsLetter(a) && Rune.IsLetter(b) && a.Value == b.Value ? 1 : 0;
        }

        return total;
    }
}
