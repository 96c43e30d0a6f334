using System.IO;
using System.Text;

public static class Subject
{
    public static string ReadAll(Stream source)
    {
        var text = new StringBuilder();
        var buffer = new byte[4];
        var decoder = Encoding.UTF8.GetDecoder();
        while (true)
        {
            var count = source.Read(buffer, 0, buffer.Length);
            text.Append(DecodePiece(decoder, buffer, 0, count, flush: count == 0));
            if (count < buffer.Length) return text.ToString();
        }
    }

    private static string DecodePiece(Decoder decoder, byte[] bytes, int index, int count, bool flush)
    {
        var chars = new char[decoder.GetCharCount(bytes, index, count, flush)];
        return new string(chars, 0, decoder.GetChars(bytes, index, count, chars, 0, flush));
    }
}
