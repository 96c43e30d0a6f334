namespace EncodingAnalyzers.Rules.Charset;

/// <summary>Whether something can be lost where bytes are decoded as ASCII or Latin-1.</summary>
internal sealed class DecodingLoss(Inquiry inquiry, TextSite site, Frame? frame, EncodingKind kind)
{
    public bool IsPossible()
    {
        var bytes = inquiry.BytesInto(site, frame).Where(origin => !FitsAscii(origin)).ToList();
        if (bytes.Count == 0 || DecodesBinary(bytes) || AreWrittenInKnownEncodings(bytes))
            return false;
        if (inquiry.RoundTripOf(site.Operation) is not null || inquiry.BinaryContentAt(site.Operation) is not null)
            return false;

        var output = inquiry.OutputOf(site, frame);
        if (inquiry.OnlyMattersAsAscii(output) || (site.IsDeferred && output.Count == 0))
            return false;

        // Latin-1 decodes any byte, so there only bytes that are known to be UTF-8 go wrong.
        return kind == EncodingKind.Ascii || bytes.Any(origin => origin.Kind == ByteKind.Document);
    }

    /// <summary>Text that went through ASCII lost its characters there, not where it is decoded.</summary>
    private bool FitsAscii(ByteOrigin origin)
    {
        if (origin.Kind is ByteKind.Ascii or ByteKind.Capacity)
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
}
