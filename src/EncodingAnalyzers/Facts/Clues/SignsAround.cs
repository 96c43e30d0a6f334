namespace EncodingAnalyzers.Facts.Clues;

/// <summary>Answers: does the code around a step say that a format limits its input?</summary>
internal static class SignsAround
{
    private const int LongestCode = 12;

    public static Origin WithSignAround(this Inquiry inquiry, IOperation step, Origin origin)
    {
        var isSettled = origin.Kind is OriginKind.Safe or OriginKind.Failing || origin.Sign != Sign.None;
        return isSettled ? origin : origin.With(inquiry.SignAround(step, origin.BreaksOn));
    }

    private static Sign SignAround(this Inquiry inquiry, IOperation step, BreakingInput breaksOn)
    {
        if (breaksOn.MemberWords is { } words && step.NamedOwner().OrItsTypeIsNamedWith(words))
            return Sign.MemberName;

        return breaksOn.SignsAround.FirstOrDefault(sign => inquiry.Shows(step, sign));
    }

    private static bool Shows(this Inquiry inquiry, IOperation step, Sign sign) =>
        sign switch
        {
            Sign.Field => inquiry.TakesField(step),
            Sign.Grammar => inquiry.ReadsGrammar(step),
            Sign.Protocol => inquiry.SpeaksProtocol(step),
            Sign.BinaryFormat => inquiry.IsInBinaryFormat(step) || IsInOwnEncoding(step),
            _ => false,
        };

    private static bool IsInOwnEncoding(IOperation step) => step.NamedOwner()?.ContainingType.IsEncoding() == true;

    private static bool TakesField(this Inquiry inquiry, IOperation step)
    {
        if (step.Type.Is(Types.BinaryReader))
            return true;
        if (Slice.From(step) is not { } slice)
            return false;
        if (slice.Sequence.Type.IsBytes())
            return slice.Length.IntegerConstant() is not null;
        if ((slice.Length ?? slice.Start) is not { } width || Abridgements.EllipsisBeside(step) is not null)
            return false;

        return width.IntegerConstant() <= LongestCode || inquiry.Terms(width).Any(IsGivenPosition);
    }

    /// <summary>A position that is only kept inside the text was found elsewhere.</summary>
    private static bool IsGivenPosition(IOperation term) =>
        term.Variable() is { } name and not ILocalSymbol && Names.NamesPosition(name);

    private static bool SpeaksProtocol(this Inquiry inquiry, IOperation step)
    {
        if (TextSite.From(step) is not { } site)
            return false;
        if (site.IsDeferred && inquiry.TalksInLines(step))
            return true;

        if (site.Decodes)
            return false;

        var constants = inquiry.TextInto(site).Select(part => part.Producer.Operation.TextConstant() ?? "").ToList();
        var hasBody = constants.Any(constant => constant.Contains(Markers.ContentLength));
        return !hasBody && constants.Any(Markers.HeaderLine.IsMatch);
    }

    private static bool TalksInLines(this Inquiry inquiry, IOperation readerOrWriter)
    {
        if (Call.From(readerOrWriter)?.StreamArgument() is not { } stream)
            return false;
        if (inquiry.SinkOf(new Value(stream)) != BomSink.Connection)
            return false;

        return !ForwardTrace.From(inquiry, new(readerOrWriter)).Any(use => use.Call?.Is(Apis.ReadToEnd) == true);
    }

    private static bool ReadsGrammar(this Inquiry inquiry, IOperation step) =>
        step.EnclosingLoops().Any(loop => inquiry.SortsDelimiters(loop) || inquiry.StopsAtTerminator(loop));

    /// <summary>Text that ends at a NUL is a binary field, and a line that ends in CR LF is a header.</summary>
    private static bool StopsAtTerminator(this Inquiry inquiry, ILoopOperation loop) =>
        inquiry.Program.Remember(nameof(StopsAtTerminator), loop, () =>
            loop.Descendants().Any(part => inquiry.TestsForTerminator(part))
        );

    private static bool TestsForTerminator(this Inquiry inquiry, IOperation part)
    {
        if (
            part
            is not IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals } test
        )
        {
            return false;
        }

        if (test.RightOperand.IntegerConstant() is not ('\0' or '\r'))
            return false;

        var unit = inquiry.Definition(test.LeftOperand);
        return unit.Type?.SpecialType == SpecialType.System_Byte || inquiry.IsReadByte(unit);
    }
}
