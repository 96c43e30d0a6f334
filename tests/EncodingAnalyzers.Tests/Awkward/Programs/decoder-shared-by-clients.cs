// expect: ENCA4001
// fix: withheld
// trap: One decoder is made for a loop that reads several streams, so one client's half character lands in another client's text.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Linq.Expressions;
using System.Net.Http;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static void Poll(List<Stream> clients, List<StringBuilder> inboxes)
    {
        var buffer = new byte[1024];
        for (var round = 0; round < 3; round++)
        {
            for (var i = 0; i < clients.Count; i++)
            {
                var count = clients[i].Read(buffer, 0, buffer.Length);
                inboxes[i].Append(Encoding.UTF8.GetString(buffer, 0, count));
            }
        }
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { List<StringBuilder> boxes = [new(), new()]; Subject.Poll([new Drip(U8("é"), 1), new Drip(U8("ok"), 1)], boxes); return boxes[1].ToString() == "ok"; }

    static bool BugIsGone() { List<StringBuilder> boxes = [new(), new()]; Subject.Poll([new Drip(U8("é"), 1), new Drip(U8("ok"), 1)], boxes); return boxes[0].ToString() == "é"; }

    sealed class Drip(byte[] data, int step) : MemoryStream(data)
    {
        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, step));
    }
    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
    public static bool Holds() => BugIsGone();
}
