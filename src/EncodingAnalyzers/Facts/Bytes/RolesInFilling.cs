namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>What a text's length stands for, where encoding the text fills a buffer of the caller's.</summary>
/// <param name="inquiry">The bounds to work within.</param>
/// <param name="coding">The call that encodes the text.</param>
/// <param name="target">The argument that is filled.</param>
/// <param name="bytesPerChar">The room that a char may need.</param>
internal sealed class RolesInFilling(Inquiry inquiry, Coding coding, IOperation target, int bytesPerChar)
{
    private const int MaxShift = 8;

    private readonly IOperation? variable = target
        .DescendantsAndSelf()
        .FirstOrDefault(part => part.Variable() is not null && part.Type.IsBytes());

    public string? RoleOf(IOperation length)
    {
        if (length.ReceivingCall()?.Operation == coding.Operation || IsScaled(length))
            return null;

        var buffers = inquiry.OriginsOf(new(target)).Select(origin => origin?.Operation).ToList();
        foreach (var use in CountUses.Of(inquiry, length).Where(use => use.Consumer != coding.Operation))
        {
            if (CountUses.IsAllocation(use) && buffers.Contains(use.Consumer))
                return ByteCounts.Size;
            if (use.Call is not { } call || !call.Arguments.Any(argument => inquiry.AreSame(argument.Value, variable)))
                continue;
            if (call.Is(Apis.Resize))
                return ByteCounts.Size;
            if (ExecutionOrder.MayRunBefore(coding.Operation, call.Operation))
                return ByteCounts.Count;
        }

        return DecidesOnRoom(length, buffers) ? ByteCounts.Size : null;
    }

    /// <summary>Whether the length is in a test for room, or in anything that is done when that fails.</summary>
    private bool DecidesOnRoom(IOperation length, List<IOperation?> buffers)
    {
        if (coding.Operation.PartsOfMember().Any(part => part.Uses(Apis.ByteMeasuring)))
            return false;
        if (!length.Ancestors().OfType<IConditionalOperation>().Any(choice => IsTestForRoom(choice, length, buffers)))
            return false;

        return !coding.Operation.Ancestors().Any(parent => parent is ITryOperation);
    }

    private bool IsTestForRoom(IConditionalOperation choice, IOperation length, List<IOperation?> buffers)
    {
        if (choice.Condition is not IBinaryOperation test || !test.IsComparison())
            return false;

        var terms = inquiry.Terms(test);
        if (!terms.Any(term => inquiry.AreSame(term.AsLengthOf(), length.AsLengthOf()) && !IsScaled(term)))
            return false;
        if (terms.Any(term => inquiry.AreSame(term.AsLengthOf(), variable)))
            return true;

        // As in `text.Length <= 256 ? stackalloc byte[256] : ...`.
        var chosen = buffers.Where(buffer => buffer?.IsWithin(choice) == true);
        var sizes = chosen.Select(buffer => buffer!.ChildOperations.FirstOrDefault().IntegerConstant());
        return sizes.Any(size => size is not null && terms.Any(term => term.IntegerConstant() * bytesPerChar > size));
    }

    private bool IsScaled(IOperation length)
    {
        var arithmetic = length.Ancestors().TakeWhile(parent => parent is IBinaryOperation or IConversionOperation);
        return arithmetic.OfType<IBinaryOperation>().Any(MakesRoomForChar);
    }

    /// <summary>A factor that is not constant is taken to be large enough.</summary>
    private bool MakesRoomForChar(IBinaryOperation product)
    {
        var constant = product.RightOperand.IntegerConstant() ?? product.LeftOperand.IntegerConstant();
        return product.OperatorKind switch
        {
            BinaryOperatorKind.Multiply => constant is not { } factor || factor >= bytesPerChar,
            BinaryOperatorKind.LeftShift => constant is not { } bits
                || 1L << (int)Math.Min(bits, MaxShift) >= bytesPerChar,
            _ => false,
        };
    }
}
