// doubtful: 1
// repaired: Subject.Decode(Subject.Encode("é")) == "é"
// kept: Hex(Subject.Encode("a")) == "61"
using System.Text;

public static class Subject
{
    private static readonly ASCIIEncoding Wire = new ASCIIEncoding();

    public static byte[] Encode(string text) => {|ENCA3003:Wire.GetBytes(text)|};

    public static string Decode(byte[] bytes) => {|ENCA3003:Wire.GetString(bytes)|};
}
