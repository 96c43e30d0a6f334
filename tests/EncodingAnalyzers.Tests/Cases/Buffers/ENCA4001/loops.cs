// repaired: Subject.Primed(Trickle(0xC3, 0xA9)) == "é" && Joined(Subject.Yielded(Trickle(0xC3, 0xA9, 0xE2))).Replace("|", "") == "é\uFFFD" && Subject.Whole(Trickle(0xC3, 0xA9)) == "é"
// repaired: Sent(stream => Subject.Encoded(new StringReader("a😀"), stream)) == "61F09F9880" && Subject.Fresh(Trickle(0xC3, 0xA9)) == "é"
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
        while (count > 0)
        {
            var piece = {|ENCA4001:Encoding.UTF8.GetString(buffer, 0, count)|};
            text += piece;
            count = input.Read(buffer, 0, buffer.Length);
        }

        return text;
    }

    public static IEnumerable<string> Yielded(Stream input)
    {
        var buffer = new byte[16];
        while (true)
        {
            var count = input.Read(buffer, 0, buffer.Length);
            if (count == 0) break;
            yield return {|ENCA4001:Encoding.UTF8.GetString(buffer, 0, count)|};
        }
    }

    public static string Whole(Stream input)
    {
        var text = new StringBuilder();
        var buffer = new byte[16];
        int count;
        while ((count = input.Read(buffer, 0, buffer.Length)) > 0) text.Append({|ENCA4004:{|ENCA4001:Encoding.UTF8.GetString(buffer)|}|});
        return text.ToString();
    }

    public static void Encoded(TextReader input, Stream output)
    {
        var chars = new char[2];
        int count;
        while ((count = input.Read(chars, 0, chars.Length)) > 0)
        {
            var bytes = {|ENCA4001:Encoding.UTF8.GetBytes(chars, 0, count)|};
            output.Write(bytes, 0, bytes.Length);
        }
    }

    public static string Fresh(Stream input)
    {
        var text = new StringBuilder();
        var (bytes, chars) = (new byte[4], new char[8]);
        for (int count; (count = input.Read(bytes, 0, bytes.Length)) > 0;)
        {
            var decoder = Encoding.UTF8.GetDecoder();
            text.Append(chars, 0, {|ENCA4001:decoder.GetChars(bytes, 0, count, chars, 0)|});
        }

        return text.ToString();
    }
}
