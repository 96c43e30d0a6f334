namespace EncodingAnalyzers.Symbols;

internal enum View
{
    /// <summary>The same memory, so a write through the view changes the original.</summary>
    Alias,

    /// <summary>The same content, or a part of it, in other memory.</summary>
    Copy,

    /// <summary>The result of a task or a nullable.</summary>
    Unwrap,
}

/// <summary>The members whose result has the content of their receiver, or of their first argument when they are static.</summary>
internal static class Views
{
    public static readonly ApiTable<View> Table = new()
    {
        { View.Alias, "System.MemoryExtensions", "AsSpan AsMemory" },
        { View.Alias, "System.Span", ".ctor Slice" },
        { View.Alias, "System.ReadOnlySpan", ".ctor Slice" },
        { View.Alias, "System.Memory", ".ctor Slice Span" },
        { View.Alias, "System.ReadOnlyMemory", ".ctor Slice Span" },
        { View.Alias, "System.ArraySegment", ".ctor Slice Array" },
        { View.Alias, "System.Buffers.ReadOnlySequence", ".ctor Slice First FirstSpan" },
        { View.Alias, "System.IO.MemoryStream", ".ctor GetBuffer" },
        { View.Alias, "System.IO.BufferedStream", ".ctor" },
        { View.Alias, "System.Runtime.InteropServices.CollectionsMarshal", "AsSpan" },
        { View.Copy, "System.IO.MemoryStream", "ToArray" },
        { View.Copy, "System.String", "ToCharArray" },
        { View.Copy, "System.Span", "ToString" },
        { View.Copy, "System.ReadOnlySpan", "ToString" },
        { View.Copy, "System.Array", "Clone" },
        { View.Copy, "System.*", "ToArray" },
        { View.Copy, "System.Buffers.BuffersExtensions", "ToArray" },
        { View.Copy, "System.Collections.Generic.List", ".ctor ToArray GetRange AsReadOnly" },
        { View.Copy, "System.Linq.Enumerable", "ToArray ToList AsEnumerable Take Skip TakeLast SkipLast TakeWhile SkipWhile Where Reverse Distinct OrderBy OrderByDescending Order" },
        { View.Copy, "System.Linq.Enumerable", "First FirstOrDefault Last LastOrDefault Single SingleOrDefault ElementAt" },
        { View.Unwrap, "System.Threading.Tasks.*", "Result ConfigureAwait GetAwaiter AsTask FromResult WaitAsync" },
        { View.Unwrap, "System.Threading.Tasks.ValueTask", ".ctor" },
        { View.Unwrap, "System.Runtime.CompilerServices.*", "GetAwaiter GetResult" },
        { View.Unwrap, "System.Runtime.CompilerServices.ConfiguredTaskAwaitable.*", "GetResult" },
        { View.Unwrap, "System.Nullable", "Value GetValueOrDefault" },
        { View.Unwrap, "System.Lazy", "Value" },
        { View.Unwrap, "System.Collections.Generic.KeyValuePair", "Value" },
    };
}
