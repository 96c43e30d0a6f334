using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Fixes ENCA3001: names the very encoding that the API used when it was given none.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MissingEncodingFix))]
[Shared]
public sealed class MissingEncodingFix() : RepairProvider(Catalog.MissingEncoding)
{
    private protected override bool KeepsEveryValue => true;

    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (site.Operation.Member() is not IMethodSymbol method || TextApis.Find(method) is not { } api)
            yield break;

        var repair = new Repair(site, "Name the UTF-8 encoding that is already used", Effect.KeepsWidth);
        repair.Supersede(site.Operation);
        var at = site.Operation.Syntax;
        var isFramework = site.Compilation.TargetRuntime() == RuntimeKind.NetFramework;
        var encoding = api switch
        {
            TextApi.Writes => repair.StrictUtf8(at),
            TextApi.WritesBinary => isFramework ? repair.StrictUtf8(at) : repair.Utf8NoBom(at),
            _ => repair.Utf8(at),
        };

        var isDone = Call.From(site.Operation) switch
        {
            { Name: "OpenText" or "CreateText" or "AppendText" } call => OpenByHand(repair, call, encoding),
            { } call => AddArgument(repair, call, encoding),
            null => ExpandMethodGroup(repair, method, encoding),
        };
        yield return isDone ? repair : null;
    }

    private static bool AddArgument(Repair repair, Call call, string encoding)
    {
        if (call.Operation.ArgumentList() is not { Arguments: { Count: > 0 } written })
            return false;
        if (OverloadWithEncoding(call.Method) is not { } overload)
            return false;

        var given = call.Arguments.FirstOrDefault(argument => argument.Parameter?.Type.IsEncoding() == true);
        if (given is { ArgumentKind: ArgumentKind.Explicit } nothing)
        {
            repair.Drop(nothing.Value);
            repair.Replace(nothing.Value.Syntax, encoding);
            return true;
        }

        var position = overload.Parameters.First(parameter => parameter.Type.IsEncoding()).Ordinal;
        var needsAppend = overload.Parameters.Any(IsAppend) && !call.Method.Parameters.Any(IsAppend);
        var before = needsAppend ? position - 1 : position;
        if (written.Count < before || written.Take(before).Any(argument => argument.NameColon is not null))
        {
            repair.InsertAfter(written.Last(), $", {(needsAppend ? "append: false, " : "")}encoding: {encoding}");
            return true;
        }

        var append = needsAppend ? $"{AppendArgument(repair.Site, "false")}, " : "";
        repair.InsertAfter(written[before - 1], $", {append}{encoding}");
        return true;
    }

    /// <summary>Named where the language lets a positional argument follow a named one.</summary>
    private static string AppendArgument(FixSite site, string value) =>
        site.Language >= LanguageVersion.CSharp7_2 ? $"append: {value}" : value;

    /// <summary>
    /// The overload with the same parameters and an encoding. <c>StreamWriter(path)</c> has one only together with
    /// <c>append</c>.
    /// </summary>
    private static IMethodSymbol? OverloadWithEncoding(IMethodSymbol method)
    {
        static IEnumerable<ITypeSymbol> OtherTypes(IMethodSymbol overload) =>
            overload
                .Parameters.Where(parameter => !parameter.Type.IsEncoding() && !IsAppend(parameter))
                .Select(parameter => parameter.Type);

        var overloads = method.ContainingType.GetMembers(method.Name).OfType<IMethodSymbol>();
        return overloads.FirstOrDefault(overload =>
            overload.Parameters.Any(parameter => parameter.Type.IsEncoding())
            && OtherTypes(overload).SequenceEqual(OtherTypes(method), SymbolEqualityComparer.Default)
        );
    }

    private static bool IsAppend(IParameterSymbol parameter) => parameter.Name == "append";

    private static bool OpenByHand(Repair repair, Call call, string encoding)
    {
        if (call.Operation.Syntax is not InvocationExpressionSyntax invocation)
            return false;

        var reads = call.Name == "OpenText";
        var appends = call.Name == "AppendText";
        var type = repair.Type(reads ? "System.IO.StreamReader" : "System.IO.StreamWriter", invocation);
        if (call.Instance is null)
        {
            var append = AppendArgument(repair.Site, appends ? "true" : "false");
            var added = reads ? $", {encoding}" : $", {append}, {encoding}";
            repair.InsertAfter(invocation.ArgumentList.Arguments[0], added);
            repair.Replace(invocation.Expression, $"new {type}");
            return true;
        }

        // Only the text methods make a FileInfo forget the Exists and Length that it has cached.
        if (!reads && repair.Site.Solution.Neighbours(call.Operation).Any(AsksForState))
            return false;

        var open = reads ? "OpenRead()" : OpenForWriting(repair, appends, invocation);
        var start = call.Operation.MemberName()!.SpanStart;
        if (call.Instance is IConditionalAccessInstanceOperation)
            return OpenUnlessNull(repair, call, $"new {type}(", $"{open}, {encoding})");

        repair.InsertBefore(invocation, $"new {type}(");
        repair.Replace(invocation.SyntaxTree, start, invocation.Span.End, $"{open}, {encoding})");
        return true;
    }

    private static bool OpenUnlessNull(Repair repair, Call call, string before, string after)
    {
        if (call.Operation.Parent is not IConditionalAccessOperation { Operation: var file } access || !file.IsSimple())
            return false;

        repair.ReplaceLoosely(access.Syntax, $"{file.Syntax} == null ? null : {before}{file.Syntax}.{after}");
        return true;
    }

    private static bool AsksForState(IOperation part) =>
        part.Uses(Apis.CachedFileState) && part.Subject()?.Type.Is(Types.FileInfo) == true;

    private static string OpenForWriting(Repair repair, bool appends, SyntaxNode at)
    {
        var mode = $"{repair.Type("System.IO.FileMode", at)}.{(appends ? "Append" : "Create")}";
        var access = $"{repair.Type("System.IO.FileAccess", at)}.Write";
        var share = $"{repair.Type("System.IO.FileShare", at)}.Read";
        return $"Open({mode}, {access}, {share})";
    }

    private static bool ExpandMethodGroup(Repair repair, IMethodSymbol method, string encoding)
    {
        if (!method.IsStatic || OverloadWithEncoding(method) is not { } overload)
            return false;

        var group = repair.Site.Operation.Syntax;
        var names = method.Parameters.ToDictionary(
            parameter => parameter.Name,
            parameter => repair.FreshName(parameter.Name, group)
        );
        var parameters = string.Join(", ", names.Values);
        var arguments = string.Join(
            ", ",
            overload.Parameters.Select(parameter => parameter.Type.IsEncoding() ? encoding : names[parameter.Name])
        );
        repair.Wrap(group, names.Count == 1 ? $"{parameters} => " : $"({parameters}) => ", $"({arguments})");
        return true;
    }
}
