namespace EncodingAnalyzers.Runtime.Benchmarks;

public class TruncateUtf8Benchmarks
{
    private const int Limit = 255;

    private string text;

    [Params(Script.Ascii, Script.Cjk, Script.Emoji)]
    public Script Script { get; set; }

    [Params(300, 100_000)]
    public int Length { get; set; }

    [GlobalSetup]
    public void Setup() => text = Texts.Make(Script, Length);

    [Benchmark(Baseline = true)]
    public string EncodeCutDecode() => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text), 0, Limit);

    [Benchmark]
    public string TruncateUtf8() => text.TruncateUtf8(Limit);
}

public class ReverseBenchmarks
{
    private string text;

    [Params(10, 100, 10_000)]
    public int Length { get; set; }

    [GlobalSetup]
    public void Setup() => text = Texts.Make(Script.Cjk, Length);

    [Benchmark(Baseline = true)]
    public string ReverseCharArray()
    {
        var chars = text.ToCharArray();
        Array.Reverse(chars);
        return new string(chars);
    }

    [Benchmark]
    public string ReverseRunes() => text.ReverseRunes();
}

public class LevenshteinBenchmarks
{
    private string a;
    private string b;

    [Params(Script.Ascii, Script.Cjk)]
    public Script Script { get; set; }

    [Params(10, 400, 8000)]
    public int Length { get; set; }

    [GlobalSetup]
    public void Setup() => (a, b) = (Texts.Make(Script, Length, seed: 1), Texts.Make(Script, Length, seed: 2));

    [Benchmark(Baseline = true)]
    public int WithQuickenshtein() => Quickenshtein.Levenshtein.GetDistance(a, b);

    [Benchmark]
    public int WithFastenshtein() => Fastenshtein.Levenshtein.Distance(a, b);

    [Benchmark]
    public int Levenshtein() => EditDistance.Levenshtein(a, b);
}
