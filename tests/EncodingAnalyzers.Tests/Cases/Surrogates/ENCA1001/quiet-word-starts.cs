using System.Collections.Generic;

public static class Subject
{
    public static IEnumerable<int> WordStarts(string member)
    {
        for (var i = 1; i < member.Length; i++)
        {
            if (char.IsUpper(member[i])) yield return i;
        }
    }
}
