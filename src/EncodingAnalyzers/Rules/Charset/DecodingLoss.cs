namespace EncodingAnalyzers.Rules.Charset;

/// <summary>Finds what is lost where bytes are decoded as ASCII or Latin-1.</summary>
internal sealed class DecodingLoss(Inquiry inquiry, TextSite site, Frame? frame, EncodingKind kind)
{
    public Loss? Find()
    {
        var bytes = inquiry.BytesInto(site, frame).Where(origin => !FitsAscii(origin)).ToList();
        if (bytes.Count == 0 || DecodesBinary(bytes))
            return null;

        var output = inquiry.OutputOf(site, frame);
        if (inquiry.RoundTripOf(site.Operation) is not null || inquiry.BinaryContentAt(site.Operation) is not null)
            return null;
        if (AreWrittenInKnownEncodings(bytes))
            return null;
        if (inquiry.OnlyMattersAsAscii(output) || (site.IsDeferred && output.Count == 0))
            return null;

        var isField = IsField();
        if (bytes.Find(origin => IsKnownNotToFit(origin, isField)) is not { } known)
            return new(kind, null);

        return new(kind, Evidence(known)) { IsProven = IsProven(known, bytes) };
    }

    private static bool IsNamedAsAscii(ISymbol? input) => input.IsNamedWith(Words.AsciiBytes) || input.IsInAsciiType();

    /// <summary>Text that went through ASCII lost its characters there, not where it is decoded.</summary>
    private bool FitsAscii(ByteOrigin origin)
    {
        if (origin.Kind is ByteKind.Ascii or ByteKind.Capacity)
            return true;
        if (origin.Kind == ByteKind.Input && IsNamedAsAscii(origin.Producer.Operation.Variable()))
            return true;
        if (origin.Encoding is { } encoding && inquiry.KnownEncodingsOf(encoding).IsAlways(EncodingKind.Ascii))
            return true;

        return origin.Text is { } text && !inquiry.CharsOf(text).MayReach(CodeUnits.FirstNonAscii);
    }

    /// <summary>Binary data that is given straight to an encoding has a rule of its own.</summary>
    private bool DecodesBinary(List<ByteOrigin> bytes)
    {
        var isDirect = site.Coding is not null || site.Operation is IMethodReferenceOperation;
        return isDirect && bytes.Any(origin => origin.Kind.IsBinary());
    }

    /// <summary>So has text that is encoded one way and decoded another.</summary>
    private bool AreWrittenInKnownEncodings(List<ByteOrigin> bytes)
    {
        if (frame is not null && kind != EncodingKind.Latin1)
            return false;

        return bytes.All(origin => origin.Kind == ByteKind.Text)
            && bytes.All(origin => inquiry.WrittenAs(origin) is not null);
    }

    /// <summary>A field of a binary format, or a token that a parser has marked off, is usually ASCII.</summary>
    private bool IsField() =>
        IsToken() || site.Coding?.Length.IntegerConstant() is not null || site.Operation.Type.Is(Types.BinaryReader);

    /// <summary>As in <c>GetString(bytes, start, end - start)</c>.</summary>
    private bool IsToken()
    {
        if (site.Coding is not { Start.ConstantValue.HasValue: false, Length: { } length })
            return false;

        return inquiry.Definition(length) is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } span
            && span.LeftOperand.AsLengthOf() is null;
    }

    /// <summary>Latin-1 decodes any byte, so there only bytes known to be UTF-8 go wrong.</summary>
    private bool IsKnownNotToFit(ByteOrigin origin, bool isField) =>
        origin.Kind switch
        {
            ByteKind.Document => true,
            ByteKind.Text => kind == EncodingKind.Ascii,
            ByteKind.FileContent or ByteKind.HttpContent or ByteKind.Input => kind == EncodingKind.Ascii && !isField,
            _ => false,
        };

    private string Evidence(ByteOrigin known)
    {
        var data = known.Kind == ByteKind.Input ? TextKind.Input.Describe() : known.Kind.Describe();
        return site.Input is null ? $"reads {data}" : $"holds {data}";
    }

    private bool IsProven(ByteOrigin known, List<ByteOrigin> bytes)
    {
        if (!inquiry.ArrivesWhole(known, site.Operation) || Names.NamesByteCodec(site.Operation.NamedOwner()))
            return false;

        return known.Kind is not (ByteKind.Text or ByteKind.Input) || bytes.All(origin => origin.Kind == known.Kind);
    }
}
