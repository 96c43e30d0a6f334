namespace EncodingAnalyzers.Rules.Charset;

/// <summary>Whether a cast between chars and bytes is shown to damage real text.</summary>
internal static class CastEvidence
{
    public static bool NarrowsFreeText(Inquiry inquiry, IOperation cast, IOperation unit)
    {
        // A char that is only held against a byte is a known word of a protocol.
        if (cast.WithConversions().Parent is IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean })
            return false;

        var entrances = inquiry.WalksOf(new(unit)).Select(walk => inquiry.EntrancesOf(walk.Text, isOnTheWire: true));
        return entrances.Any(each => each.IsFreeText(CodeUnits.FirstNonLatin1)) && !IsInByteCodec(inquiry, cast);
    }

    public static bool WidensWholeText(Inquiry inquiry, IOperation cast, IOperation number)
    {
        if (EndsAtTerminator(inquiry, cast, number) || IsReadFromState(inquiry, number) || IsInByteCodec(inquiry, cast))
            return false;

        return inquiry
            .BytesOf(new Value(number))
            .Any(origin => origin.Kind != ByteKind.Ascii && inquiry.ArrivesWhole(origin, cast));
    }

    /// <summary>Such casts belong in an <c>Encoding</c> of the project's own, and in a binary format.</summary>
    private static bool IsInByteCodec(Inquiry inquiry, IOperation cast)
    {
        var owner = cast.NamedOwner();
        return Names.NamesByteCodec(owner)
            || owner?.ContainingType.IsEncoding() == true
            || inquiry.IsInBinaryFormat(cast);
    }

    /// <summary>A type that keeps the bytes in a field, or gets them from a buffer class, reads a protocol.</summary>
    private static bool IsReadFromState(Inquiry inquiry, IOperation unit)
    {
        var read = inquiry.Definition(unit);
        if (read is IInvocationOperation { Instance.Type: { } source })
            return source.IsInSource() && !source.IsStream();

        return inquiry.SourcesOf(new(read))?.Items.Any(item => IsOwnMember(item.Value.Operation)) == true;
    }

    private static bool IsOwnMember(IOperation value) =>
        value.WithoutConversions() is IMemberReferenceOperation { Instance: IInstanceReferenceOperation };

    /// <summary>Text that ends at a NUL is a binary field, and a line that ends in CR LF is a header.</summary>
    private static bool EndsAtTerminator(Inquiry inquiry, IOperation cast, IOperation unit)
    {
        var tests = unit.PartsOfFunction().OfType<IBinaryOperation>().Where(TestsForTerminator);
        return tests.Any(test =>
            inquiry.AreSame(test.LeftOperand, unit) || inquiry.Definition(test.LeftOperand) == inquiry.Definition(cast)
        );
    }

    private static bool TestsForTerminator(IBinaryOperation test) =>
        test.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals
        && test.RightOperand.IntegerConstant() is '\0' or '\r';
}
