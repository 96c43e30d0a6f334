using System.Text;

public static class Subject
{
    public static Encoding Local() => {|ENCA3006:Encoding.GetEncoding("ANSI")|};
}
