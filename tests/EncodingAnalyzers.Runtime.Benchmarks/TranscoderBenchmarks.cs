namespace EncodingAnalyzers.Runtime.Benchmarks;

public class TranscoderBenchmarks
{
    private const long Size = 100_000_000;

    private byte[] block;
    private Encoding from;
    private Encoding to;

    [Params(
        "Ascii utf-8 utf-16",
        "Cjk utf-8 utf-16",
        "PureCjk utf-8 utf-16",
        "Emoji utf-8 utf-16",
        "Ascii utf-16 utf-8",
        "Cjk utf-16 utf-8",
        "PureCjk utf-16 utf-8",
        "Emoji utf-16 utf-8",
        "Ascii 1252 utf-8",
        "Western 1252 utf-8"
    )]
    public string Work { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var parts = Work.Split(' ');
        (from, to) = (TextEncodings.Resolve(parts[1]), TextEncodings.Resolve(parts[2]));
        block = from.GetBytes(Texts.Make(Enum.Parse<Script>(parts[0]), 1_000_000));
    }

    [Benchmark(Baseline = true)]
    public void TranscodingStream()
    {
        using var stream = Encoding.CreateTranscodingStream(new RepeatingStream(block, Size), from, to);
        stream.CopyTo(Stream.Null);
    }

    [Benchmark]
    public void Transcode() => Transcoder.Transcode(new RepeatingStream(block, Size), from, Stream.Null, to);

    [Benchmark]
    public void TranscodeTenTimesAsMuch() =>
        Transcoder.Transcode(new RepeatingStream(block, 10 * Size), from, Stream.Null, to);
}
