namespace EncodingAnalyzers.Facts.Clues;

/// <summary>Answers: who chooses the file or the page that this call reads?</summary>
internal static class Addresses
{
    /// <summary>What a program reads from an address of its own is its own resource, which its authors have seen.</summary>
    public static bool ReadsOwnResource(this Inquiry inquiry, Value read)
    {
        if (Call.From(read.Operation)?.Argument(0) is not { } address || address.Type.IsStream())
            return false;

        return inquiry.OriginOfText(read.With(address), BreaksOn.NonAscii).Kind
            is not (OriginKind.Open or OriginKind.Outside);
    }
}
