namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Puts a call around a position that moves it out of a surrogate pair.</summary>
internal sealed class PairEdges(Repair repair, IOperation text)
{
    /// <summary>Whether a position past the end, which the runtime library refuses, was an error before too.</summary>
    public bool MayUseLibrary { get; init; }

    private bool UsesLibrary => MayUseLibrary && text.Type.IsString() && repair.Site.Compilation.HasRuntimeLibrary();

    /// <summary>The start of the call that gives the position before the pair.</summary>
    public string Before() =>
        UsesLibrary ? LibraryCall("PreviousRuneBoundary") : HelperCall("BeforeSplitPair", "index - 1");

    public string After() => UsesLibrary ? LibraryCall("NextRuneBoundary") : HelperCall("AfterSplitPair", "index + 1");

    /// <summary>As <see cref="Before"/>, but never 0, at which a loop over the pieces would not end.</summary>
    public string EndOfPiece() => HelperCall("EndOfPiece", "(index == 1 ? 2 : index - 1)");

    private string LibraryCall(string name)
    {
        repair.ImportExtensions(RuntimeLibrary.UnicodeText, text.Syntax);
        return $"{text.Syntax}.{name}(";
    }

    private string HelperCall(string name, string moved)
    {
        // Null is left to the cut, which has its own answer for it.
        var isNull = text.Type!.IsReferenceType ? "text == null || " : "";
        var helper = new HelperMethod(
            name,
            $"private static int {name}({repair.Spell(text.Type!, text.Syntax)} text, int index)",
            "{",
            $"    if ({isNull}index <= 0 || index >= text.Length)",
            "    {",
            "        return index;",
            "    }",
            "",
            $"    return char.IsSurrogatePair(text[index - 1], text[index]) ? {moved} : index;",
            "}"
        );
        return $"{helper.NameAt(repair, text.Syntax)}({text.Syntax}, ";
    }
}
