public struct Scalar
{
    private readonly int number;

    public Scalar(string text) => number = char.ConvertToUtf32(text, 0);

    public bool IsBmp => number < 0x10000;

    public string Text => IsBmp ? ((char)number).ToString() : char.ConvertFromUtf32(number);

    public static char First(string text)
    {
        var point = char.ConvertToUtf32(text, 0);
        var width = point > char.MaxValue ? 2 : 1;
        return width == 1 ? (char)point : '?';
    }
}
