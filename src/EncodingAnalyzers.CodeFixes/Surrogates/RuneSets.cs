namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>A local set that starts empty and only ever sees the walk's chars can hold Runes instead.</summary>
internal static class RuneSets
{
    public static bool Retype(RuneRewrite rewrite, IOperation? set)
    {
        if (set is not ILocalReferenceOperation { Local: var local })
            return false;

        var creation = rewrite.Inquiry.Definition(set);
        if (creation is not IObjectCreationOperation { Arguments.Length: 0, Initializer: null })
            return false;

        var reads = rewrite.Inquiry.Program.AccessesAround(set).Reads(local);
        var uses = reads.Select(read => new Use(new(read))).ToList();
        if (!uses.All(WorksForRunes))
            return false;
        if (!rewrite.Buffers.Add(local))
            return true;

        var declaration = creation.Syntax.Parent!.Parent!.Parent!;
        foreach (var type in declaration.DescendantNodes().OfType<TypeArgumentListSyntax>())
            rewrite.Repair.Replace(type.Arguments[0], rewrite.TypeAt(type));
        foreach (var use in uses.Where(use => use.Call is not null))
            rewrite.Expect(use.Call!.Argument(0)!);
        return true;
    }

    private static bool WorksForRunes(Use use) =>
        use is { IsSubject: true, Call.Name: "Add" or "Contains" } or { Consumer: IPropertyReferenceOperation };
}
