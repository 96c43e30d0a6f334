namespace EncodingAnalyzers.Knowledge;

/// <summary>Something short of proof which says that the input that breaks a step does not get there.</summary>
internal enum Sign
{
    None,

    /// <summary>The value is named as a date, a host, a token or the like.</summary>
    ValueName,

    /// <summary>The member or its type is named for reading a notation, or for one byte a char.</summary>
    MemberName,

    /// <summary>Others can supply the value, but all the code in sight supplies a safe one.</summary>
    SafeCallers,

    /// <summary>The value is a number, an identifier or a part of a handshake.</summary>
    Notation,

    /// <summary>The code around sorts out delimiters, or stops at a terminator.</summary>
    Grammar,

    /// <summary>The code around packs or unpacks numbers.</summary>
    BinaryFormat,

    /// <summary>The text is the headers or the command lines of a network protocol.</summary>
    Protocol,

    /// <summary>The value is a field of a record, whose format defines its width and its encoding.</summary>
    Field,

    /// <summary>The other end is the project's own, or of a kind that is known not to send such input.</summary>
    KnownEnd,

    /// <summary>The code shows that its author knows of the loss.</summary>
    Intent,
}

internal static class SignDescriptions
{
    public static string Describe(this Sign sign) =>
        sign switch
        {
            Sign.ValueName => "its name suggests a code or a notation",
            Sign.MemberName => "the member's name suggests a notation",
            Sign.SafeCallers => "the code in sight gives it safe values",
            Sign.Notation => "it looks like a notation",
            Sign.Grammar => "the code seems to read a grammar",
            Sign.BinaryFormat => "the code seems to handle a binary format",
            Sign.Protocol => "it seems to be the lines of a protocol",
            Sign.Field => "it seems to be a field of a record",
            Sign.KnownEnd => "the other end is unlikely to do that",
            _ => "the code seems to expect that",
        };
}
