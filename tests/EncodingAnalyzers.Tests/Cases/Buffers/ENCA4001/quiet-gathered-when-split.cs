using System;
using System.IO;
using System.Net.WebSockets;
using System.Text;
using System.Threading;
using System.Threading.Tasks;

public static class Subject
{
    public static async Task Listen(WebSocket socket, Action<string> handle)
    {
        var frame = new byte[1024];
        while (socket.State == WebSocketState.Open)
        {
            var received = await socket.ReceiveAsync(new ArraySegment<byte>(frame), CancellationToken.None);
            if (!received.EndOfMessage)
            {
                var whole = new MemoryStream();
                whole.Write(frame, 0, received.Count);
                do
                {
                    received = await socket.ReceiveAsync(new ArraySegment<byte>(frame), CancellationToken.None);
                    whole.Write(frame, 0, received.Count);
                }
                while (!received.EndOfMessage);
                handle(Encoding.UTF8.GetString(whole.ToArray()));
            }
            else
            {
                handle(Encoding.UTF8.GetString(frame, 0, received.Count));
            }
        }
    }
}
