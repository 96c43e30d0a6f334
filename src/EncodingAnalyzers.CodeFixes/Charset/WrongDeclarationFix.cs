using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Fixes ENCA3008: makes the declaration name the encoding that the text is saved in.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(WrongDeclarationFix))]
[Shared]
public sealed class WrongDeclarationFix() : RepairProvider(Catalog.WrongDeclaration)
{
    private const string OwnWriter = "Utf8StringWriter";

    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var repair = new Repair(site, "Declare the real encoding") { ChangesStoredValues = true };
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

    private static bool ReportUtf8(Repair repair, Call call)
    {
        var at = call.Operation.Syntax;
        var builder = call.Argument(parameter => parameter.Type.IsStringBuilder());
        if (call.IsConstructor && call.Arguments.Length > (builder is null ? 0 : 1))
            return false;

        var replaced = call.IsConstructor ? at : builder!.Syntax;
        if (repair.Site.Compilation.HasRuntimeLibrary())
        {
            var writer = repair.Type($"{RuntimeLibrary.Namespace}.EncodedStringWriter", at);
            var arguments = builder is null ? repair.Utf8(at) : $"{builder.Syntax}, {repair.Utf8(at)}";
            repair.Replace(replaced, $"new {writer}({arguments})");
            return true;
        }

        var target = builder?.Syntax.ToString() ?? $"new {repair.Type("System.Text.StringBuilder", at)}()";
        repair.Replace(replaced, $"new {OwnWriter}({target})");
        return DeclareOwnWriter(repair, at);
    }

    private static bool DeclareOwnWriter(Repair repair, SyntaxNode at)
    {
        var model = repair.Site.Inquiry.Program.ModelOf(at.SyntaxTree);
        if (!model.LookupNamespacesAndTypes(at.SpanStart, name: OwnWriter).IsEmpty)
            return true;

        var encoding = repair.Type("System.Text.Encoding", at);
        return repair.AddMember(
            at,
            $"private sealed class {OwnWriter} : {repair.Type("System.IO.StringWriter", at)}",
            "{",
            $"    public {OwnWriter}({repair.Type("System.Text.StringBuilder", at)} builder) : base(builder) {{ }}",
            "",
            $"    public override {encoding} Encoding => {encoding}.UTF8;",
            "}"
        );
    }
}
