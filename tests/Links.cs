using System.Text.RegularExpressions;

namespace EncodingAnalyzers;

/// <summary>Follows the links between Markdown pages.</summary>
internal static partial class Links
{
    /// <summary>The links that lead to no page, or to no heading of their page.</summary>
    /// <param name="pages">The text of each page, by its path with forward slashes.</param>
    public static List<string> BrokenAmong(IReadOnlyDictionary<string, string> pages) =>
        [
            .. from page in pages
            from link in Link().Matches(Code().Replace(page.Value, ""))
            where !Leads(pages, new Uri(new Uri($"pages://root/{page.Key}"), link.Groups[1].Value))
            select $"{page.Key}: {link.Groups[1].Value}",
        ];

    private static bool Leads(IReadOnlyDictionary<string, string> pages, Uri target)
    {
        if (target.Host != "root" || !pages.TryGetValue(target.AbsolutePath[1..], out var text))
            return false;

        var headings = Heading().Matches(Code().Replace(text, "")).Select(heading => Anchor(heading.Groups[1].Value));
        return target.Fragment == "" || headings.Contains(target.Fragment);
    }

    private static string Anchor(string heading) =>
        $"#{Punctuation().Replace(heading.ToLowerInvariant(), "").Replace(' ', '-')}";

    [GeneratedRegex(@"\]\(([^)\s]+)\)")]
    private static partial Regex Link();

    [GeneratedRegex("```.*?```|`[^`\n]*`", RegexOptions.Singleline)]
    private static partial Regex Code();

    [GeneratedRegex("^#+ (.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
