// targets: net10.0
// repaired: Subject.Named().CodePage == 932 && Subject.Strict().CodePage == 1251 && Subject.Either(true).CodePage == 437 && Subject.ByHelper().CodePage == 850 && Subject.Nullable().CodePage == 936
using System.Text;

public static class Subject
{
    private const int Cyrillic = 1251;

    public static Encoding Named() => {|ENCA3011:Encoding.GetEncoding("shift_jis")|};

    public static Encoding Strict() => {|ENCA3011:Encoding.GetEncoding(Cyrillic, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)|};

    public static Encoding Either(bool isOld) => {|ENCA3011:Encoding.GetEncoding(isOld ? 437 : 1252)|};

    public static Encoding ByHelper() => Page(850);

    private static Encoding Page(int number) => {|ENCA3011:Encoding.GetEncoding(number)|};

#nullable enable
    public static Encoding Nullable() => {|ENCA3011:Encoding.GetEncoding("GBK")|};
}
