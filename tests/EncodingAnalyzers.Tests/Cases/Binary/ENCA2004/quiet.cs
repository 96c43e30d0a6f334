using System;

public static class Subject
{
    public static string Listed(byte[] data) => string.Join(",", data) + data.Length + data[0];

    public static string Line(byte[] token) => Pair(token);

    private static string Pair(object value) => value is byte[] bytes ? Convert.ToBase64String(bytes) : value.ToString();

    public static void Structured(Action<string, object> log, byte[] data) => log("Got {Data}", data);

    public static FormattableString Query(byte[] key) => $"select * from t where k = {key}";

    public static bool IsSame(byte[] a, object b) => Equals(a, b);
}
