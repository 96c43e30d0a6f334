using System.Text;

public static class Subject
{
    public static void ShoutEnd(StringBuilder line, int start)
    {
        if (line.Length > start)
        {
            var end = line.ToString(start, line.Length - start);
            line.Length = start;
            line.Append(end.ToUpperInvariant());
        }
    }
}
