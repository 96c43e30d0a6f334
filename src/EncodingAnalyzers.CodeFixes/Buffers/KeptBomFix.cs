using System.Composition;
using EncodingAnalyzers.CodeFixes.Charset;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>Fixes ENCA4005: a read that knows about the BOM, or an ordinal test for it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(KeptBomFix))]
[Shared]
public sealed class KeptBomFix() : RepairProvider(Catalog.KeptBom)
{
    internal static void TrimBom(Repair repair, Coding decoding) =>
        repair.InsertAfter(decoding.Operation.Syntax, @".TrimStart('\uFEFF')");

    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (Call.From(site.Operation) is not { } call || call.Argument(0) is not { } input)
            yield break;
        if (call.Name is "StartsWith" or "IndexOf")
        {
            yield return CompareOrdinally(new(site, "Compare ordinally"), call, input);
            yield break;
        }

        var decoding = Coding.From(call.Operation);
        yield return ReadAsText(new(site, "Read the file as text"), call, input, decoding);
        yield return Trim(new(site, "Drop the byte-order mark"), input, decoding);
    }

    private static Repair CompareOrdinally(Repair repair, Call call, IOperation input)
    {
        var comparison = $"{repair.Type("System.StringComparison", input.Syntax)}.Ordinal";
        if (call.Argument("comparisonType") is { } culture)
            repair.Replace(culture.Syntax, comparison);
        else
            repair.InsertAfter(call.Operation.ArgumentList()!.Arguments.Last(), $", {comparison}");
        return repair;
    }

    private static Repair? ReadAsText(Repair repair, Call call, IOperation input, Coding? decoding)
    {
        if (Call.From(input.WithoutConversions()) is not { Name: "ReadAllBytes", Arguments: [var path] } read)
            return null;
        if (read.Operation.MemberName() is not { } name)
            return null;
        if (decoding?.Encoding.IsPure() == false || call.IsConstructor)
            return null;

        repair.Replace(name, "ReadAllText");
        repair.InsertAfter(path.Syntax, $", {decoding?.Encoding.Syntax.ToString() ?? repair.Utf8(path.Syntax)}");
        return decoding is null || repair.Unwrap(call.Operation.Syntax, read.Operation.Syntax) ? repair : null;
    }

    private static Repair Trim(Repair repair, IOperation input, Coding? decoding)
    {
        if (decoding is not null)
            TrimBom(repair, decoding);
        else
            repair.Wrap(input.Syntax, $"{repair.Utf8(input.Syntax)}.GetString(", @").TrimStart('\uFEFF')");
        return repair;
    }
}
