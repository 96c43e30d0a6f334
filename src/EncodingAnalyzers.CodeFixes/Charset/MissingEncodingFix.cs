using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Fixes ENCA3001: names the very encoding that the API used when it was given none.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MissingEncodingFix))]
[Shared]
public sealed class MissingEncodingFix() : RepairProvider(Catalog.MissingEncoding)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (site.Operation.Member() is not IMethodSymbol method || TextApis.Find(method) is not { } api)
            yield break;

        var repair = new Repair(site, "Name the UTF-8 encoding that is already used");
        var at = site.Operation.Syntax;
        var encoding = api switch
        {
            TextApi.Writes => repair.StrictUtf8(at),
            TextApi.WritesBinary => site.Compilation.TargetRuntime() == RuntimeKind.NetFramework
                ? repair.StrictUtf8(at)
                : repair.Utf8NoBom(at),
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
        if (
            call.Operation.ArgumentList() is not { Arguments: { Count: > 0 } written }
            || OverloadWithEncoding(call.Method) is not { } overload
        )
        {
            return false;
        }

        if (
            call.Arguments.FirstOrDefault(argument => argument.Parameter?.Type.IsEncoding() == true) is
            { ArgumentKind: ArgumentKind.Explicit } nothing
        )
        {
            repair.Replace(nothing.Value.Syntax, encoding);
            return true;
        }

        var position = overload.Parameters.First(parameter => parameter.Type.IsEncoding()).Ordinal;
        var needsAppend = overload.Parameters.Any(IsAppend) && !call.Method.Parameters.Any(IsAppend);
        var before = needsAppend ? position - 1 : position;
        if (written.Count >= before && written.Take(before).All(argument => argument.NameColon is null))
        {
            var append = repair.Site.Language >= LanguageVersion.CSharp7_2 ? "append: false, " : "false, ";
            repair.InsertAfter(written[before - 1], $", {(needsAppend ? append : "")}{encoding}");
        }
        else
        {
            repair.InsertAfter(written.Last(), $", {(needsAppend ? "append: false, " : "")}encoding: {encoding}");
        }

        return true;
    }

    /// <summary>The overload with the same parameters and an encoding. <c>StreamWriter(path)</c> has one only together with <c>append</c>.</summary>
    private static IMethodSymbol? OverloadWithEncoding(IMethodSymbol method)
    {
        static IEnumerable<ITypeSymbol> OtherTypes(IMethodSymbol overload) =>
            overload
                .Parameters.Where(parameter => !parameter.Type.IsEncoding() && !IsAppend(parameter))
                .Select(parameter => parameter.Type);

        return method
            .ContainingType.GetMembers(method.Name)
            .OfType<IMethodSymbol>()
            .FirstOrDefault(overload =>
                overload.Parameters.Any(parameter => parameter.Type.IsEncoding())
                && OtherTypes(overload).SequenceEqual(OtherTypes(method), SymbolEqualityComparer.Default)
            );
    }

    private static bool IsAppend(IParameterSymbol parameter) => parameter.Name == "append";

    private static bool OpenByHand(Repair repair, Call call, string encoding)
    {
        if (
            call.Operation.Syntax
            is not InvocationExpressionSyntax { Expression: not MemberBindingExpressionSyntax } invocation
        )
        {
            return false;
        }

        var reads = call.Name == "OpenText";
        var type = repair.Type(reads ? "System.IO.StreamReader" : "System.IO.StreamWriter", invocation);
        if (call.Instance is null)
        {
            var append = call.Name == "AppendText" ? "true" : "false";
            repair.InsertAfter(
                invocation.ArgumentList.Arguments[0],
                reads
                    ? $", {encoding}"
                    : $", {(repair.Site.Language >= LanguageVersion.CSharp7_2 ? "append: " : "")}{append}, {encoding}"
            );
            repair.Replace(invocation.Expression, $"new {type}");
            return true;
        }

        // Going through the FileInfo, not its path, refreshes its cached Exists and Length as the text methods do.
        string Option(string enumeration, string member) =>
            $"{repair.Type($"System.IO.{enumeration}", invocation)}.{member}";
        var open = reads
            ? "OpenRead()"
            : $"Open({Option("FileMode", call.Name == "AppendText" ? "Append" : "Create")}, {Option("FileAccess", "Write")}, {Option("FileShare", "Read")})";
        repair.InsertBefore(invocation, $"new {type}(");
        repair.Replace(
            invocation.SyntaxTree,
            TextSpan.FromBounds(call.Operation.MemberName()!.SpanStart, invocation.Span.End),
            $"{open}, {encoding})"
        );
        return true;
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
