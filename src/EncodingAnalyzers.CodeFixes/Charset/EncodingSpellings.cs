using System.Text.RegularExpressions;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Spells the encodings that fixes put in.</summary>
internal static class EncodingSpellings
{
    private const string Encoding = "System.Text.Encoding";

    /// <summary>For reading, and for <c>GetBytes</c>. A writer that is given this one starts with a BOM.</summary>
    public static string Utf8(this Repair repair, SyntaxNode at) => $"{repair.Type(Encoding, at)}.UTF8";

    public static string Utf8NoBom(this Repair repair, SyntaxNode at) =>
        $"new {repair.Type("System.Text.UTF8Encoding", at)}(false)";

    /// <summary>
    /// What the framework's writers use when they are given no encoding: no BOM, and a lone surrogate throws.
    /// </summary>
    public static string StrictUtf8(this Repair repair, SyntaxNode at) =>
        $"new {repair.Type("System.Text.UTF8Encoding", at)}(false, true)";

    public static string Throwing(this Repair repair, EncodingKind kind, SyntaxNode at)
    {
        if (kind == EncodingKind.Ascii && repair.Site.Compilation.HasRuntimeLibrary())
            return $"{repair.Type(RuntimeLibrary.TextEncodings, at)}.StrictAscii";

        var name = kind == EncodingKind.Ascii ? "us-ascii" : "iso-8859-1";
        var onEncoding = $"{repair.Type("System.Text.EncoderFallback", at)}.ExceptionFallback";
        var onDecoding = $"{repair.Type("System.Text.DecoderFallback", at)}.ExceptionFallback";
        return $"{repair.Type(Encoding, at)}.GetEncoding(\"{name}\", {onEncoding}, {onDecoding})";
    }

    /// <summary>
    /// Replaces the name of a charset inside a literal, or inside the constant part of an interpolated string.
    /// </summary>
    public static bool ReplaceName(this Repair repair, IOperation literal, Group name, string replacement)
    {
        var source = literal.Syntax.ToString();
        var earlier = Regex.Matches(literal.TextConstant()!.Substring(0, name.Index), Regex.Escape(name.Value)).Count;
        var spelled = Regex.Matches(source, Regex.Escape(name.Value));
        if (spelled.Count <= earlier)
            return false;

        var start = literal.Syntax.SpanStart + spelled[earlier].Index;
        repair.Replace(literal.Syntax.SyntaxTree, start, start + name.Length, replacement);
        return true;
    }

    /// <summary>
    /// Puts another encoding in the place of an expression, and widens the variable that it initializes so that the new
    /// one fits.
    /// </summary>
    public static bool ReplaceEncoding(this Repair repair, IOperation encoding, string replacement)
    {
        var syntax = encoding.WithoutConversions().Syntax;
        if (!encoding.IsPure() || syntax is not ExpressionSyntax)
            return false;
        if (encoding.IsImplicit && encoding is not IConversionOperation)
            return false;

        repair.Drop(encoding);
        repair.Replace(syntax, replacement);
        repair.RemoveIfOnlyReadHere(encoding);
        return WidenVariable(repair, encoding, syntax);
    }

    /// <summary>False when the variable that the expression initializes is too narrow and must stay so.</summary>
    private static bool WidenVariable(Repair repair, IOperation encoding, SyntaxNode syntax)
    {
        if (syntax.Parent is not EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax declarator })
            return true;
        if (declarator.Parent is not VariableDeclarationSyntax declaration)
            return true;

        var program = repair.Site.Inquiry.Program;
        var model = program.ModelOf(syntax.SyntaxTree);
        var variable = model.GetDeclaredSymbol(declarator);
        var isReassigned = variable is not null && program.AccessesAround(encoding).Writes(variable).Count > 1;
        var fits = declaration.Type.IsVar ? !isReassigned : model.GetTypeInfo(declaration.Type).Type.Is(Encoding);
        if (fits)
            return true;

        repair.Replace(declaration.Type, repair.Type(Encoding, syntax));
        return declaration.Variables.Count == 1 && variable?.IsExternallyVisible() != true;
    }
}
