// repaired: Joined(Subject.Parts("a😀b,c😁")) == "a|b|c😁"
public static class Subject
{
    public static string[] Parts(string text) => {|ENCA1009:text.Split("😀,".ToCharArray())|};
}
