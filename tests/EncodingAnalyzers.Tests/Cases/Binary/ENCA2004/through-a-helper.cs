public static class Subject
{
    public static string Line(byte[] token) => Pair("token", {|ENCA2004:token|});

    private static string Pair(string name, object value) => name + "=" + value;
}
