public static class Subject
{
    public static string Text(int point) => new string(new[] { (char)({|ENCA1010:0xD800 + ((point - 0x10000) >> 10)|}), (char)(0xDC00 + (point & 0x3FF)) });
}
