// expect: ENCA1007
// fix: withheld
// trap: A cut high half is sent to the else branch by the pair test, and that branch throws for it as well.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static List<Rune> Runes(string text)
    {
        var runes = new List<Rune>();
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsHighSurrogate(text[i])) runes.Add(new Rune(char.ConvertToUtf32(text[i], text[++i])));
            else runes.Add(new Rune(text[i]));
        }
        return runes;
    }
}

public static class Witness
{
    public static bool StillWorks() => string.Concat(Subject.Runes("a😀b")) == "a😀b";

    public static bool Holds() => Subject.Runes("a\uD83D")[0].Value == 'a';
}
