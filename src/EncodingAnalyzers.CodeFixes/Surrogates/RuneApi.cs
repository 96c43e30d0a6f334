namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>The type that stands for a whole character on the target.</summary>
/// <param name="TypeName">Its full name.</param>
/// <param name="Enumerate">The method that walks a text by it.</param>
/// <param name="SpanExtensions">The class that has that method for spans.</param>
internal sealed record RuneApi(string TypeName, string Enumerate, string SpanExtensions)
{
    private static readonly RuneApi Framework = new("System.Text.Rune", "EnumerateRunes", "System.MemoryExtensions");

    public string Name => TypeName.Substring(TypeName.LastIndexOf('.') + 1);

    public static RuneApi? For(Compilation compilation) => compilation.PublicType(Framework.TypeName) is not null ? Framework : null;
}
