namespace EncodingAnalyzers.Tests.Differential;

/// <summary>Statements with a bug. They can use the parameters in <see cref="Surroundings.Parameters"/>.</summary>
/// <param name="Name">The id of the rule whose fix is tried, and a word for the shape.</param>
/// <param name="Body">The statements.</param>
/// <param name="IsRight">Whether a result, as <see cref="Outcome"/> shows it, is right for an input.</param>
internal sealed record Specimen(string Name, string Body, Func<Input, string, bool> IsRight)
{
    public string Id => Name.Split(' ')[0];

    /// <summary>Whether the fix may be withheld even in the plainest surroundings.</summary>
    public bool IsAwkward { get; init; }

    /// <summary>Whether the code is right for every input on this runtime, so that the fix must change nothing.</summary>
    public bool IsLatent { get; init; }

    /// <summary>The exception that the bug throws, if it throws on every input.</summary>
    public string ErrorOfBug { get; init; }

    /// <summary>Whether the fix is tried with the runtime library too, since it has another form there.</summary>
    public bool UsesLibrary { get; init; }
}
