namespace EncodingAnalyzers.Knowledge;

/// <summary>What a lossy step does to its result, which decides the uses that it spares.</summary>
internal enum Damage
{
    /// <summary>Characters outside ASCII change, so a search for ASCII or a parsed number is spared.</summary>
    ChangesNonAscii,

    /// <summary>Half a pair is left at an edge, which no comparison minds.</summary>
    LeavesHalfPair,

    /// <summary>Chars are added, which only a search does not mind.</summary>
    AddsChars,

    /// <summary>No use is spared.</summary>
    Total,
}

/// <summary>A row of <see cref="BreaksOn"/>.</summary>
/// <param name="Name">How the row is called in a finding's properties.</param>
/// <param name="Example">Such an input, as part of a sentence.</param>
/// <param name="Damage">What becomes of it.</param>
internal sealed record BreakingInput(string Name, string Example, Damage Damage)
{
    /// <summary>Text whose chars all lie below this one is safe.</summary>
    public int FirstUnit { get; init; } = CodeUnits.FirstNonAscii;

    /// <summary>Whether even text from people seldom is such an input.</summary>
    public bool IsRare { get; init; }

    /// <summary>Whether the step is only needed for text beyond ASCII, so that its author expects such text.</summary>
    public bool IsExpected { get; init; }

    /// <summary>Whether the step is between text and bytes, where more names stand for fields of a protocol.</summary>
    public bool IsOnTheWire => FirstUnit < CodeUnits.FirstSurrogate;

    /// <summary>Whether a piece that was split off a text, which is mostly a token or a field, seldom is one.</summary>
    public bool SparesFields => IsRare || IsOnTheWire;

    /// <summary>The signs in the code around a step that speak against such an input.</summary>
    public IReadOnlyList<Sign> SignsAround { get; init; } = [];

    /// <summary>The words in the name of a member or its type that speak against it.</summary>
    public WordList? MemberWords { get; init; }
}

/// <summary>The inputs that break lossy steps.</summary>
internal static class BreaksOn
{
    private static readonly Sign[] SignsOfFormat = [Sign.Field, Sign.Grammar, Sign.BinaryFormat];

    public static readonly BreakingInput Emoji = new(nameof(Emoji), "an emoji such as U+1F600", Damage.Total)
    {
        FirstUnit = CodeUnits.FirstSurrogate,
    };

    public static readonly BreakingInput EmojiAtLimit = Emoji with
    {
        Name = nameof(EmojiAtLimit),
        Example = "an emoji such as U+1F600 at the limit",
        Damage = Damage.LeavesHalfPair,

        SignsAround = [Sign.Field],
    };

    public static readonly BreakingInput EncodedEmoji = Emoji with { Name = nameof(EncodedEmoji), IsExpected = true };

    public static readonly BreakingInput RareLetter = Emoji with
    {
        Name = nameof(RareLetter),
        Example = "a letter above U+FFFF, such as U+20BB7 in Japanese names",
        IsRare = true,
        SignsAround = [Sign.Grammar],
        MemberWords = Words.GrammarReaders,
    };

    public static readonly BreakingInput OtherDigits = new(
        nameof(OtherDigits),
        "a digit of another script",
        Damage.Total
    )
    {
        IsRare = true,
    };

    public static readonly BreakingInput NonAscii = new(nameof(NonAscii), "\"café\"", Damage.ChangesNonAscii)
    {
        SignsAround = [.. SignsOfFormat, Sign.Protocol],
        MemberWords = Words.ByteCodecs,
    };

    public static readonly BreakingInput NonLatin1 = NonAscii with
    {
        Name = nameof(NonLatin1),
        Example = "\"Łódź\" or \"東京\"",
        FirstUnit = CodeUnits.FirstNonLatin1,
        IsRare = true,
    };

    public static readonly BreakingInput OutsideCodePage = NonAscii with
    {
        Name = nameof(OutsideCodePage),
        Example = "\"café 東京\", or a machine with another code page",
        SignsAround = SignsOfFormat,
    };

    public static readonly BreakingInput LegacyText = OutsideCodePage with
    {
        Name = nameof(LegacyText),
        Example = "text outside ASCII in the machine's code page",
        IsRare = true,
    };

    public static readonly BreakingInput SplitCharacter = NonAscii with
    {
        Name = nameof(SplitCharacter),
        Example = "\"é\" or an emoji at the edge",
        IsRare = true,
        SignsAround = [Sign.BinaryFormat],
        MemberWords = null,
    };

    public static readonly BreakingInput LongCharacter = new(nameof(LongCharacter), "\"café\"", Damage.Total);

    public static readonly BreakingInput ShortData = new(
        nameof(ShortData),
        "data shorter than the buffer",
        Damage.AddsChars
    )
    {
        IsRare = true,
        SignsAround = [Sign.BinaryFormat],
    };

    public static readonly BreakingInput Bom = new(
        nameof(Bom),
        "a file that an editor saved with a BOM",
        Damage.AddsChars
    )
    {
        IsRare = true,
        SignsAround = [Sign.BinaryFormat],
    };

    public static readonly BreakingInput NoBom = new(nameof(NoBom), "text without a BOM", Damage.Total)
    {
        FirstUnit = 0,
    };

    public static readonly BreakingInput Binary = new(nameof(Binary), "a byte such as 0xFF", Damage.Total)
    {
        IsRare = true,
    };

    public static readonly BreakingInput SmallNumber = new(nameof(SmallNumber), "a byte such as 0x0A", Damage.Total);

    public static readonly BreakingInput EveryRun = new(nameof(EveryRun), "every run", Damage.Total) { FirstUnit = 0 };
}
