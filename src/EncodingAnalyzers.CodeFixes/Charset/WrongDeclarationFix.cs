using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Fixes ENCA3008: makes the declaration name the encoding that the text is saved in.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(WrongDeclarationFix))]
[Shared]
public sealed class WrongDeclarationFix() : RepairProvider(Catalog.WrongDeclaration)
{
    private const string WriterName = "Utf8StringWriter";

    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (!IsSavedInOneEncoding(site))
            yield break;

        var repair = new Repair(site, "Declare the real encoding", Effect.Respells);
        if (site.Operation is ILiteralOperation)
        {
            if (WrongDeclarationRule.Mismatch(site.Inquiry, site.Operation) is var (declared, real))
                yield return repair.ReplaceName(site.Operation, declared, real) ? repair : null;
            yield break;
        }

        if (WrongDeclarationRule.SavedAs(site.Inquiry, site.Operation) != "utf-8")
            yield break;
        if (Call.From(site.Operation) is { } call && ReportUtf8(repair, call))
            yield return repair;
    }

    /// <summary>A declaration that is shared can be right for one of its writers.</summary>
    private static bool IsSavedInOneEncoding(FixSite site)
    {
        var writers = Spread.OfContent(site.Solution, site.Operation).SitesTaking().Where(each => !each.Decodes);
        var encodings = writers.SelectMany(writer =>
            site.Solution.About(writer.Operation).EncodingOf(new(writer.Encoding))
        );
        return encodings.Select(encoding => encoding.WebName()).Distinct().Count() <= 1;
    }

    private static bool ReportUtf8(Repair repair, Call call)
    {
        var at = call.Operation.Syntax;
        var builder = call.Argument(parameter => parameter.Type.IsStringBuilder());
        if (call.IsConstructor && call.Arguments.Length > (builder is null ? 0 : 1))
            return false;

        // The settings of an object initializer stay.
        var replaced = call.IsConstructor ? at : builder!.Syntax;
        var settings = (replaced == at ? at as BaseObjectCreationExpressionSyntax : null)?.Initializer;
        var end = settings?.GetFirstToken().GetPreviousToken().Span.End ?? replaced.Span.End;
        repair.Replace(at.SyntaxTree, replaced.SpanStart, end, NewWriter(repair, builder?.Syntax, at));
        return true;
    }

    private static string NewWriter(Repair repair, SyntaxNode? builder, SyntaxNode at)
    {
        if (repair.Site.Compilation.HasRuntimeLibrary())
        {
            var writer = repair.Type($"{RuntimeLibrary.Namespace}.EncodedStringWriter", at);
            return builder is null ? $"new {writer}({repair.Utf8(at)})" : $"new {writer}({builder}, {repair.Utf8(at)})";
        }

        var target = builder?.ToString() ?? $"new {repair.Type("System.Text.StringBuilder", at)}()";
        return $"new {OwnWriter(repair, at).NameAt(repair, at)}({target})";
    }

    private static HelperMethod OwnWriter(Repair repair, SyntaxNode at)
    {
        var encoding = repair.Type("System.Text.Encoding", at);
        return new(
            WriterName,
            $"private sealed class {WriterName} : {repair.Type("System.IO.StringWriter", at)}",
            "{",
            $"    public {WriterName}({repair.Type("System.Text.StringBuilder", at)} builder) : base(builder) {{ }}",
            "",
            $"    public override {encoding} Encoding => {encoding}.UTF8;",
            "}"
        );
    }
}
