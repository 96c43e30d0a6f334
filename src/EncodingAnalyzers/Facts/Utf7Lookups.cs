namespace EncodingAnalyzers.Facts;

/// <summary>Answers: does this look up UTF-7 on a runtime that has it switched off?</summary>
internal static class Utf7Lookups
{
    /// <summary>The constant name or number that the lookup throws for; null if there is none.</summary>
    public static IOperation? RefusedUtf7Key(this Inquiry inquiry, IOperation lookup)
    {
        if (!lookup.Uses(Apis.EncodingGetEncoding) || Call.From(lookup)?.Argument(0) is not { } key)
            return null;
        if (!inquiry.Program.Compilation.DisablesUtf7())
            return null;

        var found = inquiry.OriginsOf(new(key)).FirstOrDefault(origin => IsUtf7(origin, lookup));
        return found is null || inquiry.SwitchesUtf7On() ? null : found.Operation;
    }

    private static bool IsUtf7(Value? key, IOperation lookup)
    {
        if (key?.IsNear(lookup) != true)
            return false;

        var name = key.Operation.TextConstant();
        return (name is null ? key.Operation.IntegerConstant() : EncodingNames.BuiltInCodePage(name))
            == EncodingNames.Utf7;
    }

    private static bool SwitchesUtf7On(this Inquiry inquiry)
    {
        var program = inquiry.Program;
        return program.IsSwitchedOn(Markers.Utf7Property)
            || program.Compilation.SyntaxTrees.Any(file =>
                program.Spells(file, Markers.Utf7Switch, inquiry.Cancellation)
            );
    }
}
