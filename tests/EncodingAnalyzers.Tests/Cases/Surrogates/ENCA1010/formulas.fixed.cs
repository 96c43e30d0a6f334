public static class Subject
{
    public static int Shifted(char high, char low) => char.ConvertToUtf32(high, low);

    public static int Masked(string text) => char.ConvertToUtf32(text[0], text[1]);

    public static int Folded(int high, int low) => char.ConvertToUtf32((char)high, (char)low);
}
