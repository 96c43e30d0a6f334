namespace EncodingAnalyzers.Knowledge;

/// <summary>What gives test code away.</summary>
internal static class TestMarkers
{
    public const string ProjectProperty = "build_property.IsTestProject";
    public const string AnalyzeOption = "encoding_analyzers.analyze_tests";

    /// <summary>The first and the last part of MSTest's namespace.</summary>
    public const string MSTestStart = "Microsoft";
    public const string MSTestEnd = "UnitTesting";

    /// <summary>Counts only after a dot. A namespace that is just <c>Test</c> is someone trying things out.</summary>
    public const string InnerNamespace = "Test";

    /// <summary>The first parts of the other frameworks' namespaces.</summary>
    public static readonly Spelling Frameworks = new("Xunit NUnit TUnit");

    public static readonly Spelling Namespaces = new("Tests UnitTests IntegrationTests");

    private static readonly Spelling Attributes = new(
        "Test TestCase TestCaseSource TestFixture TestClass TestMethod DataTestMethod"
    );

    /// <summary>xUnit's extensions end in Fact or Theory.</summary>
    public static bool IsTestAttribute(string spelled)
    {
        var name = spelled.Replace("Attribute", "");
        return Attributes.Has(name)
            || name.EndsWith("Fact", StringComparison.Ordinal)
            || name.EndsWith("Theory", StringComparison.Ordinal);
    }
}
