namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>The type that stands for a whole character on the target.</summary>
/// <param name="TypeName">Its full name.</param>
/// <param name="Enumerate">The method that walks a text by it.</param>
/// <param name="Extensions">The class that has that method as an extension.</param>
internal sealed record RuneApi(string TypeName, string Enumerate, string Extensions)
{
    private static readonly RuneApi Framework = new("System.Text.Rune", "EnumerateRunes", "System.MemoryExtensions");
    private static readonly RuneApi Library = new(
        $"{RuntimeLibrary.Namespace}.CodePoint",
        "EnumerateCodePoints",
        RuntimeLibrary.UnicodeText
    );

    public string Name => TypeName.Substring(TypeName.LastIndexOf('.') + 1);

    public bool IsMemberOfString => this == Framework;

    public static RuneApi? For(Compilation compilation)
    {
        if (compilation.PublicType(Framework.TypeName) is not null)
            return Framework;
        return compilation.HasRuntimeLibrary() ? Library : null;
    }

    /// <summary>
    /// The method's name, made callable at a place. Only the framework's string has it as a member of its own.
    /// </summary>
    public string EnumerateAt(Repair repair, SyntaxNode place, bool onString)
    {
        if (!onString || !IsMemberOfString)
            repair.ImportExtensions(Extensions, place);
        return Enumerate;
    }
}
