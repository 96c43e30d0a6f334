using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.Rules;

/// <summary>One kind of fault. A rule names the rare operations that set it off, and asks about them.</summary>
internal abstract class Rule(params DiagnosticDescriptor[] descriptors)
{
    public IReadOnlyList<DiagnosticDescriptor> Descriptors => descriptors;

    public abstract void Register(Triggers triggers);
}

/// <summary>The member that is being analysed, and what its compilation shares.</summary>
internal sealed record MemberContext(OperationBlockAnalysisContext Host, ProgramIndex Program, Preset Preset);

/// <summary>The operation that set a rule off, and the means to ask about it and to report it.</summary>
internal sealed class RuleContext(IOperation operation, MemberContext member)
{
    private const int MaxQuotedLength = 48;

    public IOperation Operation => operation;

    public Compilation Compilation => member.Program.Compilation;

    public Inquiry Inquiry { get; } = new(member.Program, ValueFacts.Instance, member.Host.CancellationToken);

    /// <summary>Reports at an operation. An operation among the arguments is quoted as the user wrote it.</summary>
    public void Report(DiagnosticDescriptor descriptor, IOperation at, params object[] arguments) =>
        Report(isProven: true, descriptor, at, arguments);

    /// <summary>The same, but only as a suggestion unless the code is shown to get an input that goes wrong.</summary>
    public void Report(bool isProven, DiagnosticDescriptor descriptor, IOperation at, params object[] arguments)
    {
        var file = at.Syntax.SyntaxTree;
        if (member.Preset.SeverityOf(descriptor, file, Inquiry.Cancellation, isProven) is not { } severity)
            return;

        object[] quoted =
        [
            .. arguments.Select(argument => argument is IOperation code ? Quote(code.Syntax.ToString()) : argument),
        ];
        member.Host.ReportDiagnostic(
            Diagnostic.Create(descriptor, at.Syntax.GetLocation(), severity, null, null, quoted)
        );
    }

    /// <summary>Code on one line, and cut short if it is long.</summary>
    public static string Quote(string code)
    {
        var text = string.Join(" ", code.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        if (text.Length <= MaxQuotedLength)
            return text;

        var splitsPair = char.IsHighSurrogate(text[MaxQuotedLength - 1]);
        return text.Substring(0, splitsPair ? MaxQuotedLength - 1 : MaxQuotedLength) + "...";
    }
}
