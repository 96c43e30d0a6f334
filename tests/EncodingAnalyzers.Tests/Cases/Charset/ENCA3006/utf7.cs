// targets: net10.0
using System.Text;

public static class Subject
{
    public static Encoding Named() => {|ENCA3006:Encoding.GetEncoding("utf-7")|};

    public static Encoding Alias() => {|ENCA3006:Encoding.GetEncoding("csUnicode11UTF7")|};

    public static Encoding Numbered() => {|ENCA3006:Encoding.GetEncoding(65000)|};
}
