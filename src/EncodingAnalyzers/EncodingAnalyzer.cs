using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers;

/// <summary>
/// Runs every rule. They share one analyzer because the compiler's cost for an operation grows with the number of
/// analyzers that watch it.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class EncodingAnalyzer : DiagnosticAnalyzer
{
    private static readonly Rule[] Rules =
    [
        new CharByCharRule(),
        new DigitByCharRule(),
        new ReorderedCharsRule(),
        new CutAtLimitRule(),
        new LoneUnitRule(),
        new NarrowedCodePointRule(),
        new WrongPairLogicRule(),
        new DistanceByCharRule(),
        new CharSetRule(),
        new HandWrittenPairsRule(),
        new BinaryAsTextRule(),
        new TextRoundTripRule(),
        new BytesAsTypeNameRule(),
        new UnpaddedHexRule(),
        new Base64OfHexRule(),
        new BinaryThroughTextApiRule(),
        new MissingEncodingRule(),
        new SystemEncodingRule(),
        new LossyEncodingRule(),
        new MismatchedEncodingsRule(),
        new CastAsTranscodingRule(),
        new UnknownEncodingNameRule(),
        new GarbledLiteralRule(),
        new WrongDeclarationRule(),
        new UnchosenEncodingRule(),
        new MissingProviderRule(),
        new InvisibleCharacterRule(),
        new PieceDecodedAloneRule(),
        new CharCountAsByteCountRule(),
        new BytesCutAtLimitRule(),
        new IgnoredCountRule(),
        new KeptBomRule(),
        new HarmfulBomRule(),
        new UnwrittenBomRule(),
    ];

    private static readonly Triggers Triggers = RegisterRules();

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        Rules.SelectMany(rule => rule.Descriptors).Append(Catalog.BadApiLine).ToImmutableArray();

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(Start);
    }

    private void Start(CompilationStartAnalysisContext start)
    {
        var program = new ProgramIndex(start.Compilation, start.Options);
        var preset = new Preset(start.Compilation, start.Options);
        if (preset.IsAllOff && !start.Compilation.SyntaxTrees.Any(TurnsRuleOn))
            return;

        start.RegisterAdditionalFileAction(file => ApiFileCheck.Run(file, preset));
        start.RegisterOperationBlockAction(host => Analyze(host, program, preset));

        bool TurnsRuleOn(SyntaxTree file) =>
            SupportedDiagnostics.Any(rule => preset.SeverityOf(rule, file, start.CancellationToken) is not null);
    }

    private static void Analyze(OperationBlockAnalysisContext host, ProgramIndex program, Preset preset)
    {
        foreach (var block in host.OperationBlocks)
        {
            if (program.LeavesOut(block.Syntax.SyntaxTree, host.CancellationToken))
                continue;
            program.Adopt(block.SemanticModel);
            Triggers.Walk(block, host, program, preset);
        }
    }

    private static Triggers RegisterRules()
    {
        var triggers = new Triggers();
        foreach (var rule in Rules)
            rule.Register(triggers);
        return triggers;
    }
}
