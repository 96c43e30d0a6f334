using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Primed(Stream input)
    {
        var text = "";
        var buffer = new byte[16];
        var count = input.Read(buffer, 0, buffer.Length);
        var decoder = Encoding.UTF8.GetDecoder();
        while (count > 0)
        {
            var piece = DecodePiece(decoder, buffer, 0, count, flush: false);
            text += piece;
            count = input.Read(buffer, 0, buffer.Length);
        }
        text += DecodePiece(decoder, Array.Empty<byte>(), 0, 0, flush: true);

        return text;
    }

    public static IEnumerable<string> Yielded(Stream input)
    {
        var buffer = new byte[16];
        var decoder = Encoding.UTF8.GetDecoder();
        while (true)
        {
            var count = input.Read(buffer, 0, buffer.Length);
            if (count == 0) break;
            yield return DecodePiece(decoder, buffer, 0, count, flush: false);
        }
        var rest = DecodePiece(decoder, Array.Empty<byte>(), 0, 0, flush: true);
        if (rest.Length > 0) yield return rest;
    }

    public static string Whole(Stream input)
    {
        var text = new StringBuilder();
        var buffer = new byte[16];
        int count;
        var decoder = Encoding.UTF8.GetDecoder();
        while ((count = input.Read(buffer, 0, buffer.Length)) > 0) text.Append(DecodePiece(decoder, buffer, 0, count, flush: false));
        text.Append(DecodePiece(decoder, Array.Empty<byte>(), 0, 0, flush: true));
        return text.ToString();
    }

    public static void Encoded(TextReader input, Stream output)
    {
        var chars = new char[2];
        int count;
        var encoder = Encoding.UTF8.GetEncoder();
        while ((count = input.Read(chars, 0, chars.Length)) > 0)
        {
            var bytes = EncodePiece(encoder, chars, 0, count, flush: false);
            output.Write(bytes, 0, bytes.Length);
        }
    }

    public static string Fresh(Stream input)
    {
        var text = new StringBuilder();
        var (bytes, chars) = (new byte[4], new char[8]);
        var decoder = Encoding.UTF8.GetDecoder();
        for (int count; (count = input.Read(bytes, 0, bytes.Length)) > 0;)
        {
            text.Append(chars, 0, decoder.GetChars(bytes, 0, count, chars, 0));
        }

        return text.ToString();
    }

    private static string DecodePiece(Decoder decoder, byte[] bytes, int index, int count, bool flush)
    {
        var chars = new char[decoder.GetCharCount(bytes, index, count, flush)];
        return new string(chars, 0, decoder.GetChars(bytes, index, count, chars, 0, flush));
    }

    private static byte[] EncodePiece(Encoder encoder, char[] chars, int index, int count, bool flush)
    {
        var bytes = new byte[encoder.GetByteCount(chars, index, count, flush)];
        encoder.GetBytes(chars, index, count, bytes, 0, flush);
        return bytes;
    }
}
