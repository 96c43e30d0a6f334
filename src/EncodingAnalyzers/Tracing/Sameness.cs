namespace EncodingAnalyzers.Tracing;

/// <summary>Whether two expressions in one member stand for the same value.</summary>
internal static class Sameness
{
    private const int MaxHops = 16;

    /// <summary>Looks through conversions and locals that are assigned once, as in <c>var c = text[i]</c>.</summary>
    public static bool AreSame(this Inquiry inquiry, IOperation? left, IOperation? right) =>
        left is not null && right is not null && Shapes.HasSameShape(left, right, inquiry.Definition);

    /// <summary>The expression itself or, for a local that is only ever initialized, its initializer.</summary>
    public static IOperation Definition(this Inquiry inquiry, IOperation operation)
    {
        operation = operation.WithoutConversions();
        for (var hops = 0; hops < MaxHops && operation is ILocalReferenceOperation reference; hops++)
        {
            var writes = inquiry.Program.AccessesAround(reference).Writes(reference.Local);
            if (writes is not [{ Target: IVariableDeclaratorOperation { Initializer.Value: var value } }])
                break;

            operation = value.WithoutConversions();
        }

        return operation;
    }
}
