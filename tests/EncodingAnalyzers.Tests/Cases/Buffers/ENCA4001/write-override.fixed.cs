using System;
using System.IO;
using System.Text;

public class Subject : MemoryStream
{
    private readonly StringBuilder _text = new StringBuilder();
    private readonly Decoder _decoder = Encoding.UTF8.GetDecoder();

    public string Text => _text.ToString();

    public override void Write(byte[] buffer, int offset, int count) => _text.Append(DecodePiece(_decoder, buffer, offset, count, flush: false));

    private static string DecodePiece(Decoder decoder, byte[] bytes, int index, int count, bool flush)
    {
        var chars = new char[decoder.GetCharCount(bytes, index, count, flush)];
        return new string(chars, 0, decoder.GetChars(bytes, index, count, chars, 0, flush));
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            var rest = DecodePiece(_decoder, Array.Empty<byte>(), 0, 0, flush: true);
            if (rest.Length > 0) _text.Append(rest);
        }

        base.Dispose(disposing);
    }
}

public class Link
{
    private readonly Stream peer;
    private readonly Encoding encoding;
    private readonly Decoder decoder;

    public Link(Stream peer, Encoding encoding)
    {
        this.peer = peer;
        this.encoding = encoding;
        decoder = encoding.GetDecoder();
    }

    public string Receive()
    {
        var buffer = new byte[256];
        var count = peer.Read(buffer, 0, buffer.Length);
        return DecodePiece(decoder, buffer, 0, count, flush: count == 0);
    }

    private static string DecodePiece(Decoder decoder, byte[] bytes, int index, int count, bool flush)
    {
        var chars = new char[decoder.GetCharCount(bytes, index, count, flush)];
        return new string(chars, 0, decoder.GetChars(bytes, index, count, chars, 0, flush));
    }
}
