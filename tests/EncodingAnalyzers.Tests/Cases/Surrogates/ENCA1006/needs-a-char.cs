// targets: net10.0
using System.Text;

public static class Subject
{
    public static char Initial(string text) => {|ENCA1006:(char)Rune.GetRuneAt(text, 0).Value|};
}
