// expect: ENCA1003
// fix: withheld
// trap: Reversing twice gave emoji back; the fix changes one end only, so they now come back broken.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Linq.Expressions;
using System.Net.Http;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static string Hide(string text) => new string(text.Reverse().ToArray());
    public static string Show(string text) => new string(new Stack<char>(text).ToArray());
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Show(Subject.Hide("a😀")) == "a😀";

    static bool BugIsGone() => Whole(Subject.Hide("a😀"));

    static bool Whole(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) == text;
    public static bool Holds() => BugIsGone();
}
