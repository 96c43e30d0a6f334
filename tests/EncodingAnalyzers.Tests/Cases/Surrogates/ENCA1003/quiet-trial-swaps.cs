using System.Collections.Generic;

public static class Subject
{
    public static IEnumerable<string> Misspellings(string word)
    {
        for (var i = 0; i < word.Length - 1; i++)
        {
            var letters = word.ToCharArray();
            var held = letters[i];
            letters[i] = letters[i + 1];
            letters[i + 1] = held;
            yield return new string(letters);
        }
    }
}
