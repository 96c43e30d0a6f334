// repaired: new Subject() is var log && Sent(_ => { using (log) Trickle(0xC3, 0xA9, 0xE2).CopyTo(log); }) == "" && log.Text == "é\uFFFD"
// repaired: new Link(Trickle(0xC3, 0xA9), Encoding.UTF8) is var link && link.Receive() + link.Receive() == "é"
using System.IO;
using System.Text;

public class Subject : MemoryStream
{
    private readonly StringBuilder _text = new StringBuilder();

    public string Text => _text.ToString();

    public override void Write(byte[] buffer, int offset, int count) => _text.Append({|ENCA4001:Encoding.UTF8.GetString(buffer, offset, count)|});
}

public class Link
{
    private readonly Stream peer;
    private readonly Encoding encoding;

    public Link(Stream peer, Encoding encoding)
    {
        this.peer = peer;
        this.encoding = encoding;
    }

    public string Receive()
    {
        var buffer = new byte[256];
        var count = peer.Read(buffer, 0, buffer.Length);
        return {|ENCA4001:encoding.GetString(buffer, 0, count)|};
    }
}
