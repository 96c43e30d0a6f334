namespace EncodingAnalyzers.Runtime;

/// <summary>Converts a stream from one encoding to another in constant memory.</summary>
/// <remarks>
/// It is strict whatever fallbacks the encodings have, unless <see cref="TranscodingOptions.OnInvalid"/> asks for replacement.
/// A BOM in the source is dropped. The streams stay open, and the destination is flushed. After an error it holds a part of the text before that point.
/// </remarks>
public static class Transcoder
{
    private const int PieceSize = 16 * 1024;

    /// <summary>Reads the source to its end, and writes its text to the destination.</summary>
    /// <exception cref="TranscodingException">The source has invalid bytes, or a character that the destination's encoding lacks.</exception>
    public static void Transcode(Stream source, Encoding from, Stream destination, Encoding to) => Transcode(source, from, destination, to, null);

    /// <inheritdoc cref="Transcode(Stream, Encoding, Stream, Encoding)"/>
    public static void Transcode(Stream source, Encoding from, Stream destination, Encoding to, TranscodingOptions? options)
    {
        var converter = Prepare(source, from, destination, to, options);
        var piece = new byte[PieceSize];
        destination.Write(converter.Bom, 0, converter.Bom.Length);
        for (var count = -1; count != 0;)
        {
            count = source.Read(piece, 0, piece.Length);
            var output = converter.Convert(piece, count);
            destination.Write(output.Array!, 0, output.Count);
        }

        destination.Flush();
    }

    /// <inheritdoc cref="Transcode(Stream, Encoding, Stream, Encoding)"/>
    public static Task TranscodeAsync(Stream source, Encoding from, Stream destination, Encoding to, CancellationToken cancellationToken) =>
        TranscodeAsync(source, from, destination, to, null, null, cancellationToken);

    /// <summary>Reads the source to its end, and writes its text to the destination. After each piece, <paramref name="progress"/> gets the number of source bytes done.</summary>
    /// <exception cref="TranscodingException">The source has invalid bytes, or a character that the destination's encoding lacks.</exception>
    public static Task TranscodeAsync(
        Stream source, Encoding from, Stream destination, Encoding to,
        TranscodingOptions? options = null, IProgress<long>? progress = null, CancellationToken cancellationToken = default) =>
        PumpAsync(source, destination, Prepare(source, from, destination, to, options), progress, cancellationToken);

#pragma warning disable CA1835 // .NET Standard 2.0 has only the array overloads.
    private static async Task PumpAsync(Stream source, Stream destination, PieceConverter converter, IProgress<long>? progress, CancellationToken cancellation)
    {
        var piece = new byte[PieceSize];
        var done = 0L;
        await destination.WriteAsync(converter.Bom, 0, converter.Bom.Length, cancellation).ConfigureAwait(false);
        for (var count = -1; count != 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            count = await source.ReadAsync(piece, 0, piece.Length, cancellation).ConfigureAwait(false);
            var output = converter.Convert(piece, count);
            await destination.WriteAsync(output.Array!, 0, output.Count, cancellation).ConfigureAwait(false);
            if (count > 0) progress?.Report(done += count);
        }

        await destination.FlushAsync(cancellation).ConfigureAwait(false);
    }
#pragma warning restore CA1835

    private static PieceConverter Prepare(Stream source, Encoding from, Stream destination, Encoding to, TranscodingOptions? options)
    {
        if (!Require.NotNull(source).CanRead) throw new ArgumentException("The source stream cannot be read.", nameof(source));
        if (!Require.NotNull(destination).CanWrite) throw new ArgumentException("The destination stream cannot be written.", nameof(destination));
        if (options?.WriteBom == true && !Require.NotNull(to).HoldsAllOfUnicode()) throw new ArgumentException($"{to.WebName} has no BOM to write.", nameof(options));
        return new(Require.NotNull(from), Require.NotNull(to), options ?? new());
    }
}
