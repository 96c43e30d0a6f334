using System;
using System.Text;

public static class Subject
{
    public static string Key(Guid id) => Convert.ToBase64String(id.ToByteArray());

    public static Guid Id(string key) => new Guid(Convert.FromBase64String(key));
}
