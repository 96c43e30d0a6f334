using System.IO;
using System.Text;

public class Channel
{
    public Stream Peer { get; set; }

    public string Next()
    {
        var message = new BinaryReader(Peer, Encoding.UTF8).ReadBytes(Peer.ReadByte());
        return Encoding.UTF8.GetString(message);
    }

    public byte[] Pack(string message) => Encoding.UTF8.GetBytes(message);

    public byte[] Echo() => Pack(Next());
}
