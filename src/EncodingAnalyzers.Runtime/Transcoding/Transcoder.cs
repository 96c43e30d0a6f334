namespace EncodingAnalyzers.Runtime;

/// <summary>Converts a stream from one encoding to another in constant memory.</summary>
/// <remarks>
/// It is strict whatever fallbacks the encodings have, unless <see cref="TranscodingOptions.OnInvalid"/> asks for replacement.
/// A BOM in the source is dropped. The streams stay open, and the destination is flushed. After an error it holds a part of the text before that point.
/// </remarks>
public static class Transcoder
{
    /// <summary>Reads the source to its end, and writes its text to the destination.</summary>
    /// <exception cref="TranscodingException">The source has invalid bytes, or a character that the destination's encoding lacks.</exception>
    public static void Transcode(Stream source, Encoding from, Stream destination, Encoding to) =>
        Transcode(source, from, destination, to, null);

    /// <inheritdoc cref="Transcode(Stream, Encoding, Stream, Encoding)"/>
    public static void Transcode(
        Stream source,
        Encoding from,
        Stream destination,
        Encoding to,
        TranscodingOptions? options
    )
    {
        var converter = Prepare(source, from, destination, to, options);
        var (input, bom) = (converter.Input, Bom(to, options));
        destination.Write(bom, 0, bom.Length);
        int count;
        do
        {
            count = source.Read(input.Array!, input.Offset, input.Count);
            var output = converter.Convert(count);
            destination.Write(output.Array!, 0, output.Count);
        } while (count != 0);

        destination.Flush();
    }

    /// <inheritdoc cref="Transcode(Stream, Encoding, Stream, Encoding)"/>
    public static Task TranscodeAsync(
        Stream source,
        Encoding from,
        Stream destination,
        Encoding to,
        CancellationToken cancellationToken
    ) => TranscodeAsync(source, from, destination, to, null, null, cancellationToken);

    /// <summary>Reads the source to its end, and writes its text to the destination. After each piece, <paramref name="progress"/> gets the number of source bytes done.</summary>
    /// <exception cref="TranscodingException">The source has invalid bytes, or a character that the destination's encoding lacks.</exception>
    public static Task TranscodeAsync(
        Stream source,
        Encoding from,
        Stream destination,
        Encoding to,
        TranscodingOptions? options = null,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        PumpAsync(
            source,
            destination,
            Prepare(source, from, destination, to, options),
            Bom(to, options),
            progress,
            cancellationToken
        );

#pragma warning disable CA1835 // .NET Standard 2.0 has only the array overloads.
    private static async Task PumpAsync(
        Stream source,
        Stream destination,
        PieceConverter converter,
        byte[] bom,
        IProgress<long>? progress,
        CancellationToken cancellation
    )
    {
        var (input, done) = (converter.Input, 0L);
        await destination.WriteAsync(bom, 0, bom.Length, cancellation).ConfigureAwait(false);
        int count;
        do
        {
            cancellation.ThrowIfCancellationRequested();
            count = await source.ReadAsync(input.Array!, input.Offset, input.Count, cancellation).ConfigureAwait(false);
            var output = converter.Convert(count);
            await destination.WriteAsync(output.Array!, 0, output.Count, cancellation).ConfigureAwait(false);
            if (count > 0)
                progress?.Report(done += count);
        } while (count != 0);

        await destination.FlushAsync(cancellation).ConfigureAwait(false);
    }
#pragma warning restore CA1835

    private static PieceConverter Prepare(
        Stream source,
        Encoding from,
        Stream destination,
        Encoding to,
        TranscodingOptions? options
    )
    {
        if (!Require.NotNull(source).CanRead)
            throw new ArgumentException("The source stream cannot be read.", nameof(source));
        if (!Require.NotNull(destination).CanWrite)
            throw new ArgumentException("The destination stream cannot be written.", nameof(destination));
        return PieceConverter.For(Require.NotNull(from), Require.NotNull(to), options?.OnInvalid ?? InvalidText.Throw);
    }

    private static byte[] Bom(Encoding to, TranscodingOptions? options) =>
        options?.WriteBom != true ? []
        : to.HoldsAllOfUnicode() ? to.GetBytes("\uFEFF")
        : throw new ArgumentException($"{to.WebName} has no BOM to write.", nameof(options));
}
