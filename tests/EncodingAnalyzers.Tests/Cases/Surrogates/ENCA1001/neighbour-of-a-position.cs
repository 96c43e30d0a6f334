// doubtful: 1
public static class Subject
{
    public static bool FollowsSymbol(string text, int position) => position > 0 && {|ENCA1001:char.IsSymbol(text[position - 1])|};
}
