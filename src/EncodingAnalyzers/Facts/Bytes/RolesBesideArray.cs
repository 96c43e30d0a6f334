namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>What a text's length stands for, where encoding the text returns a new array.</summary>
/// <param name="inquiry">The bounds to work within.</param>
/// <param name="coding">The call that encodes the text.</param>
/// <param name="bytes">The uses of the array.</param>
internal sealed class RolesBesideArray(Inquiry inquiry, Coding coding, List<Use> bytes)
{
    public string? RoleOf(IOperation length)
    {
        foreach (var use in CountUses.Of(inquiry, length).Where(use => use.Consumer != coding.Operation))
        {
            if (IsGivenWithBytes(use, length) || BoundsLoopOverBytes(use))
                return ByteCounts.Count;
            if (CountUses.IsAllocation(use) && bytes.Any(other => CopiesInto(other.Call, use)))
                return ByteCounts.Size;
            if (CountUses.IsWrittenAsNumber(use) && bytes.Any(IsSent) && !HasOwnPrefix())
                return ByteCounts.Prefix;
        }

        return null;
    }

    /// <summary>As in <c>stream.Write(bytes, 0, text.Length)</c>.</summary>
    private bool IsGivenWithBytes(Use use, IOperation length)
    {
        var sharesCall = bytes.Any(other => other.Consumer == use.Consumer && other.Gap == Gap.None);
        if (!sharesCall && !SlicesBytes(use, length))
            return false;
        if (use.Parameter?.Name.IndexOf(Markers.CharsInParameterName, StringComparison.OrdinalIgnoreCase) >= 0)
            return false;

        return use.Consumer is not IBinaryOperation && use.Call?.Method.IsInSource() != true;
    }

    private bool SlicesBytes(Use use, IOperation length)
    {
        // The end of a range is one step further from its slice than an argument is.
        var part = Slice.From(use.Consumer ?? use.Operation)
            ?? Slice.From(new Use(new(use.Consumer ?? length)).Consumer);
        return part is not null
            && part.Sequence.Type.IsBytes()
            && inquiry.Definition(part.Sequence) == coding.Operation;
    }

    private bool BoundsLoopOverBytes(Use use) =>
        use.Consumer is IBinaryOperation { Parent: IForLoopOperation loop }
        && bytes.Any(other => other.Operation.IsWithin(loop.Body) && other.Consumer.AsElementAccess() is not null);

    private bool CopiesInto(Call? copy, Use allocation)
    {
        if (copy is null || !copy.Is(Apis.ArrayCopy))
            return false;

        var origins = copy.Arguments.SelectMany(argument => inquiry.OriginsOf(new(argument.Value)));
        return origins.Any(origin => origin?.Operation == allocation.Consumer);
    }

    private static bool IsSent(Use use) =>
        use.Call?.Is(Apis.SendingOrJoiningBytes) == true || use.Consumer?.IsSpread() == true;

    /// <summary>A format may store the number of chars too, or be read back char by char.</summary>
    private bool HasOwnPrefix()
    {
        var byteCounts = bytes.Where(use => use.Consumer.AsLengthOf() is not null);
        if (byteCounts.SelectMany(use => CountUses.Of(inquiry, use.Consumer!)).Any(CountUses.IsWrittenAsNumber))
            return true;

        var owner = coding.Operation.EnclosingSymbol()?.ContainingType;
        return Apis.ReadChars.Names.Any(name => inquiry.Program.CallsNamed(name, owner, inquiry.Cancellation).Any());
    }
}
