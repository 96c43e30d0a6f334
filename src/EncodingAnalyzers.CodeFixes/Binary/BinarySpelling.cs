namespace EncodingAnalyzers.CodeFixes.Binary;

internal enum BinarySpelling
{
    Base64,
    Hex,
}

/// <summary>Spells the calls that turn bytes into Base64 or hex and back, for the target framework.</summary>
internal static class BinarySpellings
{
    private const string Convert = "System.Convert";

    /// <summary>Redirects a call or method group that takes bytes and gives text.</summary>
    public static bool WriteAs(this Repair repair, BinarySpelling spelling, IOperation writer)
    {
        var name = spelling == BinarySpelling.Base64 ? "ToBase64String" : "ToHexString";
        var compilation = repair.Site.Compilation;
        var isAvailable = compilation.HasMethod(Convert, name);
        var call = Call.From(writer);
        if (!isAvailable && compilation.HasRuntimeLibrary() && call is { Arguments.Length: 1 })
            return repair.RedirectCall(call, $"{repair.Type(RuntimeLibrary.BinaryText, writer.Syntax)}.ToHex");

        if (call is null)
        {
            repair.Drop(writer);
            repair.Replace(writer.Syntax, $"{repair.Type(Convert, writer.Syntax)}.{name}");
            return isAvailable;
        }

        if (call is { Arguments: [{ Value.Type: IPointerTypeSymbol } start, var length] })
        {
            repair.InsertBefore(start.Syntax, $"new {repair.Type("System.ReadOnlySpan", writer.Syntax)}<byte>(");
            repair.InsertAfter(length.Syntax, ")");
        }

        if (isAvailable)
            return repair.RedirectCall(call, $"{repair.Type(Convert, writer.Syntax)}.{name}");
        repair.InsertAfter(writer.Syntax, ".Replace(\"-\", \"\")");
        return repair.RedirectCall(call, $"{repair.Type("System.BitConverter", writer.Syntax)}.ToString");
    }

    /// <summary>The text to put before and after an expression of bytes to spell them.</summary>
    public static (string Before, string After) Around(this Repair repair, BinarySpelling spelling, SyntaxNode at)
    {
        if (spelling == BinarySpelling.Base64)
            return ($"{repair.Type(Convert, at)}.ToBase64String(", ")");
        if (repair.Site.Compilation.HasMethod(Convert, "ToHexString"))
            return ($"{repair.Type(Convert, at)}.ToHexString(", ")");
        return ($"{repair.Type("System.BitConverter", at)}.ToString(", ").Replace(\"-\", \"\")");
    }

    /// <summary>Redirects a call that takes text and gives bytes.</summary>
    public static bool ReadAs(this Repair repair, BinarySpelling spelling, Call reader) =>
        ReadingMethod(repair, spelling, reader.Operation.Syntax) is { } target
        && reader.Arguments is [{ Value.Type.SpecialType: SpecialType.System_String }]
        && repair.RedirectCall(reader, target);

    private static string? ReadingMethod(Repair repair, BinarySpelling spelling, SyntaxNode at)
    {
        var name = spelling == BinarySpelling.Base64 ? "FromBase64String" : "FromHexString";
        var compilation = repair.Site.Compilation;
        if (compilation.HasMethod(Convert, name))
            return $"{repair.Type(Convert, at)}.{name}";
        return compilation.HasRuntimeLibrary() ? $"{repair.Type(RuntimeLibrary.BinaryText, at)}.FromHex" : null;
    }
}
