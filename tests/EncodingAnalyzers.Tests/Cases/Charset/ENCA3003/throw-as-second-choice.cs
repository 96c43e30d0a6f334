// repaired: Hex(Subject.Encode("é")) == "C3A9"
// kept: Hex(Subject.Encode("a")) == "61"
// choice: Throw Throws<EncoderFallbackException>(() => Subject.Encode("é"))
using System.Text;

public static class Subject
{
    public static byte[] Encode(string text) => {|ENCA3003:Encoding.ASCII.GetBytes(text)|};
}
