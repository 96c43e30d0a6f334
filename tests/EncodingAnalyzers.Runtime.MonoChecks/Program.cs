using System.Text;
using EncodingAnalyzers.Runtime;

var random = new Random(1);
byte[] edges =
[
    0,
    0x41,
    0x7F,
    0x80,
    0x8F,
    0x90,
    0x9F,
    0xA0,
    0xBF,
    0xC0,
    0xC1,
    0xC2,
    0xDF,
    0xE0,
    0xE1,
    0xED,
    0xEF,
    0xF0,
    0xF1,
    0xF4,
    0xF5,
    0xFF,
];
string[] pieces = ["a", " ", "é", "漢", "😀", "𠮷", "\r\n"];
var (passed, failed) = (0, 0);

Check("This runtime decodes as .NET Framework does", () => Encoding.UTF8.GetString([0xED, 0xA0, 0x90]).Length == 2);
Check("LegacyUtf8 matches it on 100,000 ill-formed inputs", () =>
    Enumerable
        .Range(0, int.MaxValue)
        .Select(Noise)
        .Select(bytes => (Bytes: bytes, Expected: Encoding.UTF8.GetString(bytes)))
        .Where(sample => !Encoding.UTF8.GetBytes(sample.Expected).SequenceEqual(sample.Bytes))
        .Take(100_000)
        .All(sample => LegacyUtf8.GetString(sample.Bytes) == sample.Expected)
);
Check("Transcoder gives the framework's bytes", () =>
    Texts(200, 30_000)
        .All(text =>
            Transcode(Encoding.UTF8.GetBytes(text), Encoding.UTF8, Encoding.BigEndianUnicode)
                .SequenceEqual(Encoding.BigEndianUnicode.GetBytes(text))
            && Transcode(Encoding.UTF32.GetBytes(text), Encoding.UTF32, Encoding.UTF8)
                .SequenceEqual(Encoding.UTF8.GetBytes(text))
        )
);
Check("Transcoder is strict", () =>
    OffsetOfError([0x61, 0xED, 0xA0], Encoding.UTF8) == 1
    && OffsetOfError([0x61, 0xC5, 0x93], TextEncodings.Resolve("latin1")) == 1
);
Check("Code pages resolve", () =>
    Transcode([0x80], TextEncodings.Resolve("cp1252"), Encoding.Unicode).SequenceEqual(new byte[] { 0xAC, 0x20 })
);
Check("Chunks decode as the whole", () =>
    Texts(200, 30)
        .All(text =>
            new ChunkDecoder(Encoding.UTF8) is var decoder
            && string.Concat(Encoding.UTF8.GetBytes(text).Select(unit => decoder.Decode([unit]))) + decoder.Flush()
                == text
        )
);
Check("Truncation and reversal keep pairs", () =>
    Texts(2000, 30)
        .All(text =>
            text.TruncateUtf8(21) is var cut
            && cut.IsWellFormed()
            && Encoding.UTF8.GetByteCount(cut) is var size
            && size <= 21
            && (cut == text || size > 17)
            && text.ReverseRunes().ReverseRunes() == text
        )
);
Check("Code points are classified", () => "a𠮷😀".EnumerateCodePoints().Count(CodePoint.IsLetter) == 2);
Check("An accent joins its letter, but joined emoji are several graphemes here", () =>
    "e\u0301".CountGraphemes() == 1 && "👩‍👧".CountGraphemes() > 1
);
Check("Edit distance counts code points", () =>
    EditDistance.Levenshtein("😀" + new string('a', 200) + "x", new string('a', 200) + "𠮷") == 2
);
Check("Mojibake is repaired", () => Mojibake.TryRepair("KÃ¶ln ðŸ˜€", out var repaired) && repaired == "Köln 😀");
Check("Binary text round-trips", () =>
    BinaryText.ToHex(BinaryText.FromBase64Url(BinaryText.ToBase64Url([0xFB, 0xFF]))) == "FBFF"
);
Check("A text file keeps its encoding", () =>
{
    var path = Path.GetTempFileName();
    File.WriteAllBytes(path, [0xFF, 0xFE, 0x61, 0]);
    TextFile.Read(path).WithText("é").Save(path);
    var saved = File.ReadAllBytes(path);
    File.Delete(path);
    return BinaryText.ToHex(saved) == "FFFEE900";
});

Console.WriteLine($"Mono: {passed} passed, {failed} failed");
return failed == 0 ? 0 : 1;

void Check(string name, Func<bool> holds)
{
    var isTrue = holds();
    Console.WriteLine($"{(isTrue ? "ok  " : "FAIL")} {name}");
    _ = isTrue ? passed++ : failed++;
}

// Long inputs matter too, since .NET Framework's decoder has a separate fast loop for them.
byte[] Noise(int number) =>
    [
        .. Enumerable
            .Range(0, random.Next(1, 65))
            .Select(_ => number % 2 == 0 ? edges[random.Next(edges.Length)] : (byte)random.Next(256)),
    ];

IEnumerable<string> Texts(int count, int longest) =>
    Enumerable
        .Range(0, count)
        .Select(_ =>
            string.Concat(Enumerable.Range(0, random.Next(longest)).Select(_ => pieces[random.Next(pieces.Length)]))
        );

static byte[] Transcode(byte[] source, Encoding from, Encoding to)
{
    using var output = new MemoryStream();
    Transcoder.Transcode(new MemoryStream(source), from, output, to);
    return output.ToArray();
}

static long OffsetOfError(byte[] utf8, Encoding to)
{
    try
    {
        Transcode(utf8, Encoding.UTF8, to);
        return -1;
    }
    catch (TranscodingException error)
    {
        return error.ByteOffset;
    }
}
