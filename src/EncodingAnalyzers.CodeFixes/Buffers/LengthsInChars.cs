namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>Finds the code that needs a length to stay a number of chars.</summary>
internal static class LengthsInChars
{
    /// <summary>A guard or an offset that goes on counting chars would no longer agree with the bytes.</summary>
    public static bool HasOtherLengths(Inquiry inquiry, IOperation text, Coding? coding, List<IOperation> changed)
    {
        var code = text.Root().Descendants().OfType<IPropertyReferenceOperation>();
        var others = code.Where(part => inquiry.AreSame(part.AsLengthOf(), text) && !changed.Contains(part));
        return others.Any(length =>
            !length.IsTestForEmpty() && !length.IsWithin(coding?.Operation) && !GoesToMaxByteCount(length)
        );
    }

    private static bool GoesToMaxByteCount(IOperation length) => length.ReceivingCall()?.Is(Apis.ByteMeasuring) == true;

    /// <summary>More bytes run over the end of a buffer that is not sized from the text.</summary>
    public static bool FillsField(Inquiry inquiry, IOperation length)
    {
        if (length.ReceivingCall() is not { } copy || copy.Argument(Parameters.CopyTarget) is not { } target)
            return false;

        var size = inquiry.SizeOf(new(target.WithoutConversions()));
        return size is null || inquiry.Terms(size).All(term => term.AsLengthOf() is null);
    }

    /// <summary>Many formats give a text's length in chars, and their readers go by that.</summary>
    public static bool MayBeReadAsChars(Repair repair, Coding coding) =>
        HasWideUnits(repair.Site.Inquiry, coding) || Apis.ReadChars.Names.SelectMany(repair.Site.Solution.Named).Any();

    private static bool HasWideUnits(Inquiry inquiry, Coding coding) =>
        inquiry.EncodingOf(new(coding.Encoding)).Any(each => each.Kind.IsUnicode() && each.Kind != EncodingKind.Utf8);

    /// <summary>Whether the number is also a bound for the text itself, or leaves room that ASCII text does not fill.</summary>
    public static bool CountsCharsToo(Inquiry inquiry, IOperation length, Coding? coding)
    {
        if (WithFactor(length) != length && (coding is null || !HasWideUnits(inquiry, coding)))
            return true;

        var text = length.AsLengthOf();
        var uses = inquiry.UsesOfNumber(length);
        if (uses.Count > 1 && !uses.All(CountsBytes))
            return true;
        if (uses.Any(use => use.Consumer == coding?.Operation && use.Operation == coding?.Length))
            return true;

        var loops = uses.Select(use => use.Consumer?.Parent).OfType<ILoopOperation>();
        var walked = loops.SelectMany(loop => loop.Descendants()).Select(part => part.AsElementAccess()?.Sequence);
        var sliced = uses.Where(use => use.Consumer != coding?.Operation).Select(use => use.SequenceAt());
        return walked.Concat(sliced).Any(sequence => inquiry.AreSame(sequence, text));
    }

    private static bool CountsBytes(Use number) =>
        number.Consumer is IArrayCreationOperation
        || number.Consumer.Uses(Apis.NumberAsBytes)
        || number.SequenceAt()?.Type.IsBytes() == true;

    /// <summary>The whole of <c>text.Length * 2</c>.</summary>
    public static IOperation WithFactor(this IOperation length)
    {
        if (length.Parent is not IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply } scaled)
            return length;
        return scaled.OtherOperand(length).IntegerConstant() is null ? length : scaled;
    }
}
