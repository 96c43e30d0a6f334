using System.Text;

public static class Subject
{
    public static Encoding Known() => Encoding.GetEncoding("ISO_8859-1");

    public static string Connection => "Server=db;Database=shop;charset=utf8;";

    public static string Completed(int part) => "text/html; charset=iso-8859-" + part;

    public static bool IsSloppy(string header) => header == "text/html; charset=utf8";
}
