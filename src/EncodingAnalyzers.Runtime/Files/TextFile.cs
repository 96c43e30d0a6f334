namespace EncodingAnalyzers.Runtime;

/// <summary>The text of a file together with how it was saved, so that it can be written back the same way. Line ends are not touched.</summary>
public sealed class TextFile
{
    // Some code pages have two spellings for a character, so unchanged text is written from the bytes that it came from.
    private readonly byte[]? original;

    private TextFile(string text, Encoding encoding, bool hasBom, byte[]? original)
    {
        Text = text;
        Encoding = encoding;
        HasBom = hasBom;
        this.original = original;
    }

    /// <summary>The text, without the BOM.</summary>
    public string Text { get; }

    /// <summary>The file's encoding. It throws on bad input, and has a preamble only if <see cref="HasBom"/>.</summary>
    public Encoding Encoding { get; }

    /// <summary>Whether the file starts with a byte-order mark.</summary>
    public bool HasBom { get; }

    /// <summary>Reads a file. Its encoding is given by a BOM, else by the NULs of UTF-16 or UTF-32, else it is UTF-8 if valid, else the fallback.</summary>
    /// <param name="path">The file.</param>
    /// <param name="fallback">The encoding of a file that does not show its own, usually a Windows code page.</param>
    /// <exception cref="TranscodingException">The encoding cannot be told and there is no fallback, or the bytes are not valid in it.</exception>
    public static TextFile Read(string path, Encoding? fallback = null) =>
        Decode(File.ReadAllBytes(path), fallback, $"'{path}'");

    /// <summary>As <see cref="Read"/>, without blocking.</summary>
    public static async Task<TextFile> ReadAsync(
        string path,
        Encoding? fallback = null,
        CancellationToken cancellationToken = default
    )
    {
        using var file = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.Read,
            bufferSize: 1,
            useAsync: true
        );
        using var content = new MemoryStream();
        await file.CopyToAsync(content, 81920, cancellationToken).ConfigureAwait(false);
        return Decode(content.ToArray(), fallback, $"'{path}'");
    }

    /// <summary>As <see cref="Read"/>, for the bytes of a file.</summary>
    /// <exception cref="TranscodingException">The encoding cannot be told and there is no fallback, or the bytes are not valid in it.</exception>
    public static TextFile Decode(ReadOnlySpan<byte> bytes, Encoding? fallback = null) =>
        Decode(bytes.ToArray(), fallback, "The data");

    /// <summary>A file with other text, and the same encoding and BOM.</summary>
    public TextFile WithText(string text) => Require.NotNull(text) == Text ? this : new(text, Encoding, HasBom, null);

    /// <summary>The bytes that <see cref="Save"/> writes.</summary>
    /// <exception cref="TranscodingException">The encoding cannot hold the text.</exception>
    public byte[] ToBytes() =>
        original is not null
            ? [.. original]
            : [.. Encoding.GetPreamble(), .. new ChunkEncoder(Encoding).EncodeToSpan(Text.AsSpan(), isFinal: true)];

    /// <summary>Writes the file atomically: after any failure, an existing file is as it was. It keeps its permissions, and a symbolic link stays one.</summary>
    /// <exception cref="TranscodingException">The encoding cannot hold the text.</exception>
    public void Save(string path)
    {
        var bytes = ToBytes();
        using var replacement = new FileReplacement(path);
        replacement.Stream.Write(bytes, 0, bytes.Length);
        replacement.Commit();
    }

    /// <summary>As <see cref="Save"/>, without blocking on the write. Cancelling leaves an existing file as it was.</summary>
    public async Task SaveAsync(string path, CancellationToken cancellationToken = default)
    {
        using var content = new MemoryStream(ToBytes());
        using var replacement = new FileReplacement(path);
        await content.CopyToAsync(replacement.Stream, 81920, cancellationToken).ConfigureAwait(false);
        cancellationToken.ThrowIfCancellationRequested();
        replacement.Commit();
    }

    private static TextFile Decode(byte[] bytes, Encoding? fallback, string name)
    {
        var marked = EncodingDetection.FromBom(bytes);
        var utf8 = Utf8Sequences.WellFormedLength(bytes) == bytes.Length ? Encoding.UTF8 : null;
        var shown = marked ?? EncodingDetection.FromNuls(bytes, isUtf8: utf8 is not null) ?? utf8;
        var encoding = (shown ?? fallback ?? Encoding.UTF8).Strict(withBom: marked is not null);
        try
        {
            return new(
                new ChunkDecoder(encoding).DecodeToSpan(bytes, isFinal: true).ToString(),
                encoding,
                marked is not null,
                bytes
            );
        }
        catch (TranscodingException error)
        {
            var advice =
                marked is not null ? "That is the encoding of its BOM, so it is damaged or cut short."
                : fallback is not null ? "Pass the encoding that it was saved in as the fallback."
                : "It has no BOM, so pass the encoding that it was saved in as the fallback, such as TextEncodings.Resolve(\"windows-1252\").";
            throw new TranscodingException(
                $"{name} cannot be read as text. {error.Message} {advice}",
                error.ByteOffset,
                [.. error.Bytes],
                cause: error
            );
        }
    }
}
