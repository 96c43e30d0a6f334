using System.Text;

public static class Subject
{
    public static string Template() => Encoding.Default.GetString(Encoding.UTF8.GetBytes("<html></html>"));
}
