// targets: net10.0
using System;
using System.IO;
using System.IO.Pipelines;
using System.Net.Sockets;
using System.Text;
using System.Threading.Tasks;

public static class Subject
{
    public sealed class State
    {
        public readonly byte[] Buffer = new byte[256];
        public readonly StringBuilder Text = new();
        public Socket Peer;
    }

    public static void Listen(State state) => state.Peer.BeginReceive(state.Buffer, 0, state.Buffer.Length, SocketFlags.None, Received, state);

    private static void Received(IAsyncResult result)
    {
        var state = (State)result.AsyncState;
        var count = state.Peer.EndReceive(result);
        state.Text.Append({|ENCA4001:Encoding.UTF8.GetString(state.Buffer, 0, count)|});
        Listen(state);
    }

    public static async Task Pump(PipeReader reader, TextWriter output)
    {
        while (true)
        {
            var result = await reader.ReadAsync();
            output.Write({|ENCA4001:Encoding.UTF8.GetString(result.Buffer)|});
            reader.AdvanceTo(result.Buffer.End);
        }
    }
}
