public static class Subject
{
    public static string Unknown => "�";

    public static string Sound => "IRMÃ, Ærø, Größe, ДОМ";

    public static string Patch(string text) => text.Replace("Ã©", "é");

    public static bool IsGarbled(string text) => text.Contains("Ã¼");

    public static string Bytes => "\u00C3\u00A9";
}
