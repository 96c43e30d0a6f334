// expect: ENCA3007
// fix: withheld
// trap: The garbled name is written by one method and, in escapes, matched by another.
using System;
using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Category(bool hot) => hot ? "CafÃ©" : "Juice";

    public static int Price(string category) => category switch
    {
        "Caf\u00C3\u00A9" => 3,
        "Juice" => 4,
        _ => 0,
    };
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Price(Subject.Category(true)) == 3 && Subject.Price(Subject.Category(false)) == 4;

    public static bool Holds() => Subject.Category(true) == "Café";
}
