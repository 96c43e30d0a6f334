// doubtful: 1
// repaired: Subject.NeedsEscaping("\U0001F600")
// targets: net10.0
using System.Linq;

public static class Subject
{
    public static bool NeedsEscaping(string text) => text.Any({|ENCA1001:char.IsSymbol|});
}
