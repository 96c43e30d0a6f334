using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Spells the encodings that fixes put in.</summary>
internal static class EncodingSpellings
{
    private const string Encoding = "System.Text.Encoding";

    /// <summary>For reading, and for <c>GetBytes</c>. A writer that is given this one starts with a BOM.</summary>
    public static string Utf8(this Repair repair, SyntaxNode at) => $"{repair.Type(Encoding, at)}.UTF8";

    public static string Utf8NoBom(this Repair repair, SyntaxNode at) =>
        $"new {repair.Type("System.Text.UTF8Encoding", at)}(false)";

    /// <summary>What the framework's writers use when they are given no encoding: no BOM, and a lone surrogate throws.</summary>
    public static string StrictUtf8(this Repair repair, SyntaxNode at) =>
        $"new {repair.Type("System.Text.UTF8Encoding", at)}(false, true)";

    public static string Throwing(this Repair repair, EncodingKind kind, SyntaxNode at) =>
        kind == EncodingKind.Ascii && repair.Site.Compilation.HasRuntimeLibrary()
            ? $"{repair.Type(RuntimeLibrary.TextEncodings, at)}.StrictAscii"
            : $"{repair.Type(Encoding, at)}.GetEncoding(\"{(kind == EncodingKind.Ascii ? "us-ascii" : "iso-8859-1")}\", "
                + $"{repair.Type("System.Text.EncoderFallback", at)}.ExceptionFallback, {repair.Type("System.Text.DecoderFallback", at)}.ExceptionFallback)";

    /// <summary>Replaces the name of a charset inside a literal, or inside the constant part of an interpolated string.</summary>
    public static bool ReplaceName(this Repair repair, IOperation literal, Group name, string replacement)
    {
        var source = literal.Syntax.ToString();
        var earlier = Regex.Matches(literal.TextConstant()!.Substring(0, name.Index), Regex.Escape(name.Value)).Count;
        if (Regex.Matches(source, Regex.Escape(name.Value)) is not { } spelled || spelled.Count <= earlier)
            return false;
        repair.Replace(
            literal.Syntax.SyntaxTree,
            new TextSpan(literal.Syntax.SpanStart + spelled[earlier].Index, name.Length),
            replacement
        );
        return true;
    }

    /// <summary>Puts another encoding in the place of an expression, and widens the variable that it initializes so that the new one fits.</summary>
    public static bool ReplaceEncoding(this Repair repair, IOperation encoding, string replacement)
    {
        var syntax = encoding.WithoutConversions().Syntax;
        if (
            !encoding.IsPure()
            || syntax is not ExpressionSyntax
            || encoding.IsImplicit && encoding is not IConversionOperation
        )
        {
            return false;
        }

        repair.Replace(syntax, replacement);
        repair.RemoveIfOnlyReadHere(encoding);
        if (
            syntax.Parent
            is not EqualsValueClauseSyntax
            {
                Parent: VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax declaration } declarator
            }
        )
        {
            return true;
        }

        var model = repair.Site.Inquiry.Program.ModelOf(syntax.SyntaxTree);
        var variable = model.GetDeclaredSymbol(declarator);
        var isReassigned =
            variable is not null && repair.Site.Inquiry.Program.AccessesAround(encoding).Writes(variable).Count > 1;
        if (declaration.Type.IsVar ? !isReassigned : model.GetTypeInfo(declaration.Type).Type.Is(Encoding))
            return true;

        repair.Replace(declaration.Type, repair.Type(Encoding, syntax));
        return declaration.Variables.Count == 1 && variable?.IsExternallyVisible() != true;
    }
}
