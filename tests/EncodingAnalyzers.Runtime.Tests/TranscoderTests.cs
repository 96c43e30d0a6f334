using System.Buffers;
using CsCheck;

namespace EncodingAnalyzers.Runtime.Tests;

public class TranscoderTests
{
    private static readonly Gen<Encoding> Unicode = Encodings(
        "utf-8",
        "utf-16",
        "utf-16be",
        "utf-32",
        "utf-32be",
        "gb18030"
    );
    private static readonly Gen<Encoding> Japanese = Encodings("shift_jis", "euc-jp", "iso-2022-jp", "utf-8");
    private static readonly Gen<Encoding> AnyEncoding = Encodings(
        "utf-8",
        "utf-16",
        "utf-16be",
        "utf-32",
        "ascii",
        "1252",
        "1253",
        "37",
        "932",
        "936",
        "949",
        "gb18030"
    );
    private static readonly string[] Bmp =
    [
        "a",
        "\u007F",
        "\u0080",
        "я",
        "\u07FF",
        "\u0800",
        "漢",
        "\uD7FF",
        "\uE000",
        "\uFFFC",
        "漢字漢字",
        new string('x', 100),
    ];
    private static readonly Gen<string> JapaneseText = Samples.Text(["a", "\n", "漢", "字", "か", "Я"]);

    [Fact]
    public void AnySplitGivesTheBytesOfTheWhole() =>
        Gen.OneOf(Gen.Select(Samples.WellFormed, Unicode, Unicode), Gen.Select(JapaneseText, Japanese, Japanese))
            .Select(Samples.PieceSizes, Gen.Bool)
            .Holds(sample =>
            {
                var ((text, from, to), sizes, hasBom) = sample;
                var source = from.GetBytes(
                    hasBom && from.WebName.StartsWith("utf", StringComparison.Ordinal) ? "\uFEFF" + text : text
                );
                Assert.Equal(to.GetBytes(text), Transcode(new TricklingStream(source, sizes), from, to));
            });

    [Fact]
    public void BadBytesAreFoundAtTheSamePlaceInAnySplit() =>
        Gen.Select(Samples.AnyBytes, AnyEncoding, Samples.PieceSizes)
            .Holds(sample =>
            {
                var (noise, from, sizes) = sample;
                byte[] source = [.. from.GetBytes("ab"), .. noise];
                var lenient = Lenient(from);
                var error = Record.Exception(() =>
                    Assert.Equal(
                        Encoding.UTF8.GetBytes(from.GetString(source)),
                        Transcode(new TricklingStream(source, sizes), lenient, Encoding.UTF8)
                    )
                );
                if (error is null)
                    return;

                var found = Assert.Throws<TranscodingException>(() =>
                    Transcode(new TricklingStream(source, sizes), lenient, Encoding.UTF8)
                );
                var longestSoundPrefix = Enumerable
                    .Range(0, source.Length + 1)
                    .Last(length => Record.Exception(() => from.GetString(source, 0, length)) is null);
                Assert.IsType<DecoderFallbackException>(error);
                Assert.Equal(longestSoundPrefix, found.ByteOffset);
                Assert.Equal(source.Skip(longestSoundPrefix).Take(Math.Max(1, found.Bytes.Count)), found.Bytes);
            });

    /// <summary>Only long pieces reach the vector code.</summary>
    [Fact]
    public void LongTextWithOneFlawMatchesTheFramework() =>
        Gen.Select(
                Gen.OneOf(Samples.Text(Bmp, 300), Samples.Text([.. Bmp, .. Bmp, "😀"], 300)),
                Gen.Int[0, 999],
                Gen.Byte,
                Gen.Bool,
                Gen.Int[90, 2000]
            )
            .Holds(
                sample =>
                {
                    var (text, place, flaw, isUtf8, size) = sample;
                    var (from, to) = isUtf8
                        ? (TextEncodings.StrictUtf8, TextEncodings.Resolve("utf-16"))
                        : (TextEncodings.Resolve("utf-16"), TextEncodings.StrictUtf8);
                    var source = from.GetBytes($"ab{text}c");
                    Assert.Equal(to.GetBytes($"ab{text}c"), Transcode(new TricklingStream(source, [size]), from, to));

                    source[2 + ((source.Length - 2) * place / 1000)] = flaw;
                    var error = Record.Exception(() =>
                        Assert.Equal(
                            to.GetBytes(from.GetString(source)),
                            Transcode(new TricklingStream(source, [size]), from, to)
                        )
                    );
                    if (error is null)
                        return;

                    var found = Assert.Throws<TranscodingException>(() =>
                        Transcode(new TricklingStream(source, [size]), from, to)
                    );
                    Assert.IsType<DecoderFallbackException>(error);
                    Assert.Equal(
                        from.GetByteCount(Lenient(from).GetString(source).Split('\uFFFD')[0]),
                        found.ByteOffset
                    );
                },
                iterations: 6000
            );

    [Fact]
    public void ReplacementMatchesTheFrameworkInAnySplit() =>
        Gen.Select(Samples.AnyBytes, AnyEncoding, Samples.PieceSizes)
            .Holds(sample =>
            {
                var (noise, from, sizes) = sample;
                string Replace(Stream stream) =>
                    Encoding.UTF8.GetString(
                        Transcode(stream, from, Encoding.UTF8, new() { OnInvalid = InvalidText.Replace })
                    );
                byte[] source = [.. from.GetBytes("ab"), .. noise];
                Assert.Equal(Replace(new MemoryStream(source)), Replace(new TricklingStream(source, sizes)));

                // The framework drops sound bytes that follow a bad GB18030 sequence at the very end, so it is compared on input that goes on.
                source = [.. source, .. from.GetBytes("xyz")];
                Assert.Equal(Lenient(from).GetString(source), Replace(new TricklingStream(source, sizes)));
            });

    [Fact]
    public void CharacterThatDoesNotFitIsTracedToItsSourceBytes() =>
        Gen.Select(
                Samples.Text(["a", "é", "\n"]),
                Samples.OneOf("œ", "😀"),
                Unicode,
                Samples.PieceSizes,
                Samples.OneOf("", "\uFEFF")
            )
            .Holds(
                sample =>
                {
                    var (sound, misfit, from, sizes, bom) = sample;
                    var error = Assert.Throws<TranscodingException>(() =>
                        Transcode(
                            new TricklingStream(from.GetBytes(bom + sound + misfit + "z"), sizes),
                            from,
                            Encoding.Latin1
                        )
                    );

                    Assert.Equal((from.GetByteCount(bom + sound), sound.Length), (error.ByteOffset, error.CharOffset));
                    Assert.Equal(from.GetBytes(misfit), error.Bytes);
                    Assert.Contains($"at offset {error.ByteOffset}, does not exist in iso-8859-1", error.Message);
                },
                iterations: 500
            );

    [Fact]
    public void ChunkEncoderGivesTheBytesOfTheWholeOrNamesTheLoneSurrogate() =>
        Gen.Select(Samples.AnyText, Unicode, Samples.PieceSizes)
            .Holds(sample =>
            {
                var (text, encoding, sizes) = sample;
                byte[] Encode(ChunkEncoder encoder) =>
                    [
                        .. Samples.Split(text.ToCharArray(), sizes).SelectMany(piece => encoder.Encode(piece)),
                        .. encoder.Flush(),
                    ];

                Assert.Equal(
                    encoding.GetBytes(text.ReplaceLoneSurrogates()),
                    Encode(new(encoding, InvalidText.Replace))
                );
                if (text.IsWellFormed())
                {
                    Assert.Equal(encoding.GetBytes(text), Encode(new(encoding)));
                }
                else
                {
                    Assert.Equal(
                        text.IndexOfLoneSurrogate(),
                        Assert.Throws<TranscodingException>(() => Encode(new(encoding))).CharOffset
                    );
                }
            });

    [Fact]
    public void ChunkDecoderReadsASequenceAndThenIsSpent()
    {
        var first = new Segment([0x61, 0xE2], null);
        var last = new Segment([0x82, 0xAC, 0xF0], first);
        var decoder = new ChunkDecoder(Encoding.UTF8);

        Assert.Equal("a€", decoder.Decode(new ReadOnlySequence<byte>(first, 0, last, 3)));
        Assert.Equal(
            "The bytes F0 at offset 4 are not valid utf-8.",
            Assert.Throws<TranscodingException>(decoder.Flush).Message
        );
        Assert.Throws<InvalidOperationException>(() => decoder.Decode([0x61]));
    }

    [Fact]
    public void BomIsWrittenOnlyOnRequest()
    {
        Assert.Equal([0x61], Transcode(new MemoryStream([0xFF, 0xFE, 0x61, 0]), Encoding.Unicode, Encoding.UTF8));
        Assert.Equal(
            [0xEF, 0xBB, 0xBF],
            Transcode(new MemoryStream(), Encoding.Unicode, TextEncodings.Utf8NoBom, new() { WriteBom = true })
        );
        Assert.Equal(
            [0xEF, 0xBB, 0xBF],
            Transcode(new TricklingStream([0xFF, 0xFE, 0xFF, 0xFE], [1]), Encoding.Unicode, Encoding.UTF8)
        );
        Assert.Contains(
            "no BOM",
            Assert
                .Throws<ArgumentException>(() =>
                    Transcode(new MemoryStream(), Encoding.UTF8, Encoding.Latin1, new() { WriteBom = true })
                )
                .Message
        );
        Assert.Contains(
            "opposite byte order",
            Assert
                .Throws<TranscodingException>(() =>
                    Transcode(new MemoryStream([0xFE, 0xFF]), Encoding.Unicode, Encoding.UTF8)
                )
                .Message
        );
    }

    [Fact]
    public void ReplacementNeverPicksALookAlike() =>
        Assert.Equal(
            "?"u8.ToArray(),
            Transcode(
                new MemoryStream("œ"u8.ToArray()),
                Encoding.UTF8,
                Encoding.Latin1,
                new() { OnInvalid = InvalidText.Replace }
            )
        );

    [Fact]
    public async Task AsyncFormReportsProgressAndStopsWhenCancelled()
    {
        var text = string.Concat(Enumerable.Repeat("漢😀é", 20_000));
        var (source, output, reports) = (Encoding.UTF8.GetBytes(text), new MemoryStream(), new List<long>());
        await Transcoder.TranscodeAsync(
            new MemoryStream(source),
            Encoding.UTF8,
            output,
            Encoding.Unicode,
            progress: new Reporter(reports.Add)
        );

        Assert.Equal(Encoding.Unicode.GetBytes(text), output.ToArray());
        Assert.Equal((true, source.Length), (reports.Count > 2, reports[^1]));

        using var stop = new CancellationTokenSource();
        var input = new MemoryStream(source);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            Transcoder.TranscodeAsync(
                input,
                Encoding.UTF8,
                Stream.Null,
                Encoding.Unicode,
                null,
                new Reporter(_ => stop.Cancel()),
                stop.Token
            )
        );
        Assert.Equal(reports[0], input.Position);
    }

    private static Gen<Encoding> Encodings(params string[] labels) =>
        Samples.OneOf([.. labels.Select(TextEncodings.Resolve)]);

    private static Encoding Lenient(Encoding encoding)
    {
        var lenient = (Encoding)encoding.Clone();
        lenient.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
        return lenient;
    }

    private static byte[] Transcode(Stream source, Encoding from, Encoding to, TranscodingOptions options = null)
    {
        var output = new MemoryStream();
        Transcoder.Transcode(source, from, output, to, options);
        return output.ToArray();
    }

    private sealed class Reporter(Action<long> report) : IProgress<long>
    {
        public void Report(long value) => report(value);
    }

    private sealed class Segment : ReadOnlySequenceSegment<byte>
    {
        public Segment(byte[] bytes, Segment previous)
        {
            (Memory, RunningIndex) = (bytes, previous?.Memory.Length ?? 0);
            previous?.Next = this;
        }
    }
}
