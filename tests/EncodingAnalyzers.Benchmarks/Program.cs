using EncodingAnalyzers;
using EncodingAnalyzers.Benchmarks;

// Times the analyzer beside the SDK's own on each folder given, or else on generated code.
if (args.FirstOrDefault(folder => !Directory.Exists(folder)) is { } missing)
{
    Console.Error.WriteLine(
        $"'{missing}' is not a folder. Give folders of C# sources, or nothing to measure generated code."
    );
    return 2;
}

DiagnosticAnalyzer[] ours = [new EncodingAnalyzer()];
DiagnosticAnalyzer[] all = [.. ours, .. SdkAnalyzers.Load()];
var corpora = args.Length > 0 ? args.Select(Corpus.FromFolder) : [Corpus.Generate(files: 1000)];

Console.WriteLine("| Sources | Lines | Run | These rules | The SDK's | Share |");
Console.WriteLine("|---|---|---|---|---|---|");
var run = "first";
foreach (var corpus in corpora)
{
    // The first run in a process pays for the JIT compiler, as the first build after a restart does.
    if (run == "first")
        await Print(corpus);
    run = "warm";
    await Print(corpus);
}

if (args.Length == 0)
{
    // A garbage collection is booked to whoever is running, and a short run can miss them all. So both sizes get the same amount of work.
    var (small, large) = (
        await Mean(Corpus.Generate(files: 200), runs: 50),
        await Mean(Corpus.Generate(files: 2000), runs: 5)
    );
    Console.WriteLine($"\nTen times the code takes {large / small:F1} times the time.");
}

return 0;

async Task Print(Corpus corpus)
{
    var time = await Timing.Of(corpus, all);
    Console.WriteLine(
        $"| {corpus.Name} | {corpus.Lines:N0} | {run} | {time.Ours.TotalSeconds:F2} s | {time.Others.TotalSeconds:F2} s | {time.Ours / time.Others:P1} |"
    );
}

async Task<TimeSpan> Mean(Corpus corpus, int runs)
{
    var total = TimeSpan.Zero;

    // Alone, the analyzer keeps up with the compiler's threads, and would be booked the time that it waits for a core.
    for (var run = 0; run < runs; run++)
        total += (await Timing.Of(corpus, ours, compilesConcurrently: false)).Ours;
    return total / runs;
}
