public static class Subject
{
    public static string Describe(byte[] raw, int kind) => kind == 1 ? "number " + Unpack(raw, kind) : "other";

    private static object Unpack(byte[] raw, int kind)
    {
        if (kind == 1) return System.BitConverter.ToInt32(raw, 0);
        return raw;
    }
}
