namespace EncodingAnalyzers.PackageTests;

internal static class Manual
{
    /// <summary>The one code block of a page that holds the text.</summary>
    public static string Block(string page, string text) =>
        File.ReadAllText(Repository.PathOf("docs", page))
            .Split("```")
            .Where((part, number) => number % 2 == 1 && part.Contains(text, StringComparison.Ordinal))
            .Select(block => block[(block.IndexOf('\n') + 1)..])
            .Single();
}
