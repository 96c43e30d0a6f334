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
            yield return WrongDeclarationRule.Mismatch(site.Inquiry, site.Operation) is var (declared, real)
            && repair.ReplaceName(site.Operation, declared, real)
                ? repair
                : null;
        }
        else if (
            WrongDeclarationRule.SavedAs(site.Inquiry, site.Operation) == "utf-8"
            && Call.From(site.Operation) is { } call
        )
        {
            yield return ReportUtf8(repair, call) ? repair : null;
        }
    }

    private static bool ReportUtf8(Repair repair, Call call)
    {
        var (at, builder) = (call.Operation.Syntax, call.Argument(parameter => parameter.Type.IsStringBuilder()));
        if (call.IsConstructor && call.Arguments.Length > (builder is null ? 0 : 1))
            return false;

        var replaced = call.IsConstructor ? at : builder!.Syntax;
        if (repair.Site.Compilation.HasRuntimeLibrary())
        {
            repair.Replace(
                replaced,
                $"new {repair.Type($"{RuntimeLibrary.Namespace}.EncodedStringWriter", at)}({(builder is null ? "" : $"{builder.Syntax}, ")}{repair.Utf8(at)})"
            );
            return true;
        }

        repair.Replace(
            replaced,
            $"new {OwnWriter}({builder?.Syntax.ToString() ?? $"new {repair.Type("System.Text.StringBuilder", at)}()"})"
        );
        if (
            !repair
                .Site.Inquiry.Program.ModelOf(at.SyntaxTree)
                .LookupNamespacesAndTypes(at.SpanStart, name: OwnWriter)
                .IsEmpty
        )
        {
            return true;
        }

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
