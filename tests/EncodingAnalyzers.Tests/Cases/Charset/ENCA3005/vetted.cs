using System.Text;

public static class Subject
{
    private static readonly bool[] Atoms = new bool[256];

    public static string Atom(byte[] line)
    {
        var atom = new StringBuilder();
        for (var at = 0; at < line.Length && IsAtom(line[at]); at++) atom.Append((char)line[at]);
        return atom.ToString();
    }

    private static bool IsAtom(byte unit) => Atoms[unit];
}
