namespace EncodingAnalyzers.Knowledge;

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
        { View.Alias, Types.MemoryExtensions, "AsSpan AsMemory" },
        { View.Alias, Types.Span, ".ctor Slice" },
        { View.Alias, Types.ReadOnlySpan, ".ctor Slice" },
        { View.Alias, Types.Memory, ".ctor Slice Span" },
        { View.Alias, Types.ReadOnlyMemory, ".ctor Slice Span" },
        { View.Alias, Types.ArraySegment, ".ctor Slice Array" },
        { View.Alias, Types.ReadOnlySequence, ".ctor Slice First FirstSpan" },
        { View.Alias, Types.MemoryStream, ".ctor GetBuffer" },
        { View.Alias, Types.BufferedStream, ".ctor" },
        { View.Alias, Types.CollectionsMarshal, "AsSpan" },
        { View.Copy, Types.MemoryStream, "ToArray" },
        { View.Copy, Types.String, "ToCharArray" },
        { View.Copy, Types.Span, "ToString" },
        { View.Copy, Types.ReadOnlySpan, "ToString" },
        { View.Copy, Types.Array, "Clone" },
        { View.Copy, Types.AnyOfSystem, "ToArray" },
        { View.Copy, Types.BuffersExtensions, "ToArray" },
        { View.Copy, Types.List, ".ctor ToArray GetRange AsReadOnly" },
        {
            View.Copy,
            Types.Enumerable,
            "ToArray ToList AsEnumerable Take Skip TakeLast SkipLast TakeWhile SkipWhile Where Reverse Distinct OrderBy OrderByDescending Order"
        },
        { View.Copy, Types.Enumerable, "First FirstOrDefault Last LastOrDefault Single SingleOrDefault ElementAt" },
        { View.Unwrap, Types.AnyOfTasks, "Result ConfigureAwait GetAwaiter AsTask FromResult WaitAsync" },
        { View.Unwrap, Types.ValueTask, ".ctor" },
        { View.Unwrap, Types.AnyOfCompilerServices, "GetAwaiter GetResult" },
        { View.Unwrap, Types.AnyOfConfiguredTaskAwaitable, "GetResult" },
        { View.Unwrap, Types.Nullable, "Value GetValueOrDefault" },
        { View.Unwrap, Types.Lazy, "Value" },
        { View.Unwrap, Types.KeyValuePair, "Value" },
    };
}
