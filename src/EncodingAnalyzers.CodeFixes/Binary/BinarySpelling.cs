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
        var isAvailable = repair.Site.Compilation.HasMethod(Convert, name);
        if (
            !isAvailable
            && repair.Site.Compilation.HasRuntimeLibrary()
            && Call.From(writer) is { Arguments.Length: 1 } whole
        )
        {
            return repair.RedirectCall(whole, $"{repair.Type(RuntimeLibrary.BinaryText, writer.Syntax)}.ToHex");
        }

        if (Call.From(writer) is not { } call)
        {
            if (isAvailable)
                repair.Replace(writer.Syntax, $"{repair.Type(Convert, writer.Syntax)}.{name}");
            return isAvailable && writer.IsPure();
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
    public static (string Before, string After) Around(this Repair repair, BinarySpelling spelling, SyntaxNode at) =>
        spelling == BinarySpelling.Base64 ? ($"{repair.Type(Convert, at)}.ToBase64String(", ")")
        : repair.Site.Compilation.HasMethod(Convert, "ToHexString") ? ($"{repair.Type(Convert, at)}.ToHexString(", ")")
        : ($"{repair.Type("System.BitConverter", at)}.ToString(", ").Replace(\"-\", \"\")");

    /// <summary>Redirects a call that takes text and gives bytes.</summary>
    public static bool ReadAs(this Repair repair, BinarySpelling spelling, Call reader)
    {
        var name = spelling == BinarySpelling.Base64 ? "FromBase64String" : "FromHexString";
        var (compilation, at) = (repair.Site.Compilation, reader.Operation.Syntax);
        var target =
            compilation.HasMethod(Convert, name) ? $"{repair.Type(Convert, at)}.{name}"
            : compilation.HasRuntimeLibrary() ? $"{repair.Type(RuntimeLibrary.BinaryText, at)}.FromHex"
            : null;
        return target is not null
            && reader.Arguments is [{ Value.Type.SpecialType: SpecialType.System_String }]
            && repair.RedirectCall(reader, target);
    }
}
