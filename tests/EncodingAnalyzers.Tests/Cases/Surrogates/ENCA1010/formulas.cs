// kept: Subject.Shifted('\uD83D', '\uDE00') == 0x1F600 && Subject.Masked("😀") == 0x1F600 && Subject.Folded(0xD842, 0xDFB7) == 0x20BB7
public static class Subject
{
    public static int Shifted(char high, char low) => {|ENCA1010:0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00)|};

    public static int Masked(string text) => {|ENCA1010:(((text[0] & 0x3FF) << 10) | (text[1] & 0x3FF)) + 0x10000|};

    public static int Folded(int high, int low) => {|ENCA1010:(high << 10) + low - 0x35FDC00|};
}
