using System.Text;

public static class Subject
{
    private const int Cyrillic = 1251;

    public static Encoding Named() => CodePagesEncodingProvider.Instance.GetEncoding("shift_jis");

    public static Encoding Strict() => CodePagesEncodingProvider.Instance.GetEncoding(Cyrillic, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);

    public static Encoding Either(bool isOld) => CodePagesEncodingProvider.Instance.GetEncoding(isOld ? 437 : 1252);

    public static Encoding ByHelper() => Page(850);

    private static Encoding Page(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number);

#nullable enable
    public static Encoding Nullable() => CodePagesEncodingProvider.Instance.GetEncoding("GBK")!;
}
