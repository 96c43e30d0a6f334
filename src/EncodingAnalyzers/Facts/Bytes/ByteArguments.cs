namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Picks the argument that carries bytes, by its type.</summary>
internal static class ByteArguments
{
    public static IOperation? StreamArgument(this Call call) => call.Argument(parameter => parameter.Type.IsStream());

    public static IOperation? BufferArgument(this Call call) => call.Argument(parameter => parameter.Type.IsBytes());
}
