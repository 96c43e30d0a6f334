namespace EncodingAnalyzers.Runtime.Benchmarks;

public enum Script
{
    Ascii,
    Western,
    Cjk,
    PureCjk,
    Emoji,
}

/// <summary>Seeded text, random enough that the processor cannot learn its branches.</summary>
internal static class Texts
{
    public static string Make(Script script, int length, int seed = 1)
    {
        var (random, text) = (new Random(seed), new StringBuilder());
        while (text.Length < length)
        {
            var isPlain =
                script == Script.Ascii
                || random.Next(100)
                    < script switch
                    {
                        Script.Western => 92,
                        Script.PureCjk => 0,
                        _ => 10,
                    }
                || text.Length == length - 1;
            text.Append(
                char.ConvertFromUtf32(
                    isPlain
                        ? (random.Next(6) == 0 ? ' ' : 'a' + random.Next(26))
                        : script switch
                        {
                            Script.Western => "éèàüöß€’"[random.Next(8)],
                            Script.Cjk or Script.PureCjk => 0x4E00 + random.Next(2000),
                            _ => 0x1F600 + random.Next(80),
                        }
                )
            );
        }

        return text.ToString();
    }
}

/// <summary>Repeats a block, so that a source of any size takes no memory.</summary>
internal sealed class RepeatingStream(byte[] block, long length) : MemoryStream(block)
{
    private long repeatsLeft = length / block.Length;

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (Position == Length && --repeatsLeft > 0)
            Position = 0;
        return base.Read(buffer, offset, count);
    }
}
