using System.Text;

public sealed class Ring
{
    private readonly byte[] content = Encoding.UTF8.GetBytes("ready");

    public byte[] GetBuffer() => content;
}

public static class Subject
{
    public static string Show(Ring ring) => Encoding.UTF8.GetString(ring.GetBuffer());
}
