using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.Rules;

/// <summary>The member that is being analysed, and what its compilation shares.</summary>
internal sealed record MemberContext(OperationBlockAnalysisContext Host, ProgramIndex Program, Preset Preset);

/// <summary>The operation that set a rule off, and the means to ask about it and to report it.</summary>
internal sealed class RuleContext(IOperation operation, MemberContext member)
{
    public IOperation Operation => operation;

    public Compilation Compilation => member.Program.Compilation;

    public Inquiry Inquiry { get; } = new(member.Program, ValueFacts.Instance, member.Host.CancellationToken);

    /// <summary>Hands a lossy step to the verdict. An operation among the arguments is quoted as the user wrote it.</summary>
    public void Report(DiagnosticDescriptor descriptor, IOperation at, Evidence evidence, params object[] arguments)
    {
        if (SeverityOf(descriptor, at, VerdictTable.LevelOf(evidence)) is not { } severity)
            return;

        var explanation = new Explanation(evidence, at);
        object[] holes = [.. arguments.Select(Quoted), explanation.Text];
        member.Host.ReportDiagnostic(
            Diagnostic.Create(
                descriptor,
                at.Syntax.GetLocation(),
                severity,
                explanation.Places,
                explanation.Properties,
                holes
            )
        );
    }

    /// <summary>Reports what claims no bug, and so needs no evidence.</summary>
    public void Advise(DiagnosticDescriptor descriptor, IOperation at, params object[] arguments)
    {
        if (SeverityOf(descriptor, at, Level.Warning) is not { } severity)
            return;

        object[] holes = [.. arguments.Select(Quoted), ""];
        member.Host.ReportDiagnostic(
            Diagnostic.Create(descriptor, at.Syntax.GetLocation(), severity, null, null, holes)
        );
    }

    private static object Quoted(object argument) => argument is IOperation code ? Quotes.Of(code) : argument;

    private DiagnosticSeverity? SeverityOf(DiagnosticDescriptor descriptor, IOperation at, Level level) =>
        member.Preset.SeverityOf(descriptor, at.Syntax.SyntaxTree, Inquiry.Cancellation, level);
}
