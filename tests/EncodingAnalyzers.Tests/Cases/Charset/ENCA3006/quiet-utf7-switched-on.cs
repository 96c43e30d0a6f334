using System;
using System.Text;

public static class Subject
{
    public static void Start() => AppContext.SetSwitch("System.Text.Encoding.EnableUnsafeUTF7Encoding", true);

    public static Encoding Named() => Encoding.GetEncoding("utf-7");
}
