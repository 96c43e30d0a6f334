// expect: ENCA1007
// fix: repairs
// trap: Broken text was refused with the documented ArgumentException; a test for a whole pair lets it through.
using System;
using System.Collections.Generic;

public static class Subject
{
    /// <exception cref="ArgumentException">A high surrogate has no low one after it.</exception>
    public static List<int> Codes(string text)
    {
        var codes = new List<int>();
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsHighSurrogate(text[i]))
            {
                codes.Add(char.ConvertToUtf32(text[i], text[i + 1]));
                i++;
            }
            else codes.Add(text[i]);
        }
        return codes;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Codes("a😀") is [97, 0x1F600] && Throws<ArgumentException>(() => Subject.Codes("\uD83Dx"));

    public static bool Holds() { try { Subject.Codes("a\uD83D"); return true; } catch (ArgumentException) { return true; } catch (IndexOutOfRangeException) { return false; } }

    static bool Throws<T>(Action act) where T : Exception { try { act(); return false; } catch (T) { return true; } }
}
