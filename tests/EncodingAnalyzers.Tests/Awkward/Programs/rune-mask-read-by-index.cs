// expect: ENCA1001
// fix: withheld
// trap: The mask is made by one walk and read by char index in another; walking by Rune makes it shorter than the text.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

public static class Subject
{
    static List<bool> LetterMask(string text)
    {
        var mask = new List<bool>();
        foreach (var c in text) mask.Add(char.IsLetter(c));
        return mask;
    }

    public static string KeepLetters(string text)
    {
        var mask = LetterMask(text);
        return string.Concat(text.Where((_, i) => mask[i]));
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.KeepLetters("a😀b c") == "abc";

    public static bool Holds() => Subject.KeepLetters("𠮷田!") == "𠮷田";
}
