using EncodingAnalyzers.Code;
using EncodingAnalyzers.CodeFixes.Editing;
using EncodingAnalyzers.CodeFixes.Flow;
using EncodingAnalyzers.CodeFixes.Promises;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Tests;

/// <summary>The editing layer withholds a careless repair, whichever fix plans it. Each repair here edits a call to Trim.</summary>
public class PromiseCheckTests
{
    [Theory]
    [InlineData("a.Trim(b)", true)]
    [InlineData("a.Trim()", false)]
    [InlineData("\"\".Trim(b)", false)]
    public async Task WhatIsRemovedIsWrittenAgain(string replacement, bool isKept)
    {
        var repair = await RepairAsync("string Run(string a, char b) => a.Trim(b);");

        repair.Replace(repair.Site.Operation.Syntax, replacement);

        Assert.Equal(isKept, repair.KeepsPromises());
    }

    [Theory]
    [InlineData("b", true)]
    [InlineData("b++", false)]
    [InlineData("Next()", false)]
    [InlineData("Last", false)]
    public async Task WhatIsDroppedHasNoEffect(string argument, bool isKept)
    {
        var repair = await RepairAsync(
            $"string Run(string a, char b) => a.Trim({argument}); char Next() => 'x'; char Last => Next();"
        );

        repair.Drop(Call.From(repair.Site.Operation).Argument(0));
        repair.Replace(repair.Site.Operation.Syntax, "a.Trim()");

        Assert.Equal(isKept, repair.KeepsPromises());
    }

    [Theory]
    [InlineData("var other = b;", true)]
    [InlineData("b = 'x';", false)]
    [InlineData("for (; ; b++)", false)]
    public async Task NothingMovesPastAWrite(string between, bool isKept)
    {
        var repair = await RepairAsync($"void Run(string a, char b) {{ a += 1; {between} a = a.Trim(b); }}");
        var argument = Call.From(repair.Site.Operation).Argument(0);
        var first = argument.Syntax.FirstAncestorOrSelf<BlockSyntax>().Statements[0];

        repair.InsertStatementBefore(first, $"var c = {repair.Move(argument, first)};");
        repair.Replace(argument.Syntax, "c");

        Assert.Equal(isKept, repair.KeepsPromises());
    }

    [Theory]
    [InlineData("return b.PadRight(9);", true)]
    [InlineData("return b.Substring(0, b.IndexOf(' '));", true)]
    [InlineData("return b.Substring(4);", false)]
    [InlineData("return b[^8..];", false)]
    [InlineData("return b.Length == 8;", false)]
    [InlineData("var field = new char[8]; b.CopyTo(field); return field;", false)]
    [InlineData("return Id(b); string Id(string line) => line[..4];", false)]
    public async Task NothingCountsOnTheOldWidth(string use, bool isKept)
    {
        var repair = await RepairAsync($"object Run(string a) {{ var b = a.Trim(); {use} }}", Effect.Resizes);

        repair.InsertAfter(repair.Site.Operation.Syntax, ".Normalize()");

        Assert.Equal(isKept, repair.KeepsPromises());
    }

    [Theory]
    [InlineData("bool Is(string saved) => saved == Run(\"a\");", true)]
    [InlineData("bool Is() => Run(\"a\") == \"A1\";", false)]
    [InlineData("int Sum() => Run(\"a\").Sum(c => c);", false)]
    [InlineData("string Body(string saved) => saved.Substring(32);", false)]
    public async Task NothingKnowsTheOldSpelling(string neighbour, bool isKept)
    {
        var repair = await RepairAsync($"string Run(string a) => a.Trim(); public {neighbour}", Effect.Respells);

        repair.InsertAfter(repair.Site.Operation.Syntax, ".Normalize()");

        Assert.Equal(isKept, repair.KeepsPromises());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task BothEndsChangeOrNeither(bool changesOtherEnd)
    {
        var repair = await RepairAsync("string Run(string a) => a.Trim(); string Back(string a) => a.ToUpper();");
        var otherEnd = repair.Site.Solution.Named("ToUpper").Single();

        repair.HasEnds([otherEnd]);
        repair.InsertAfter(repair.Site.Operation.Syntax, ".Normalize()");
        if (changesOtherEnd)
            repair.InsertAfter(otherEnd.Syntax, ".Normalize()");

        Assert.Equal(changesOtherEnd, repair.KeepsPromises());
    }

    [Theory]
    [InlineData("IEnumerable", true)]
    [InlineData("IQueryable", false)]
    public async Task ExpressionTreeStays(string sequence, bool isKept)
    {
        var repair = await RepairAsync($"object Run({sequence}<string> all) => from a in all select a.Trim();");

        repair.InsertAfter(repair.Site.Operation.Syntax, ".Normalize()");

        Assert.Equal(isKept, repair.KeepsPromises());
    }

    private static async Task<Repair> RepairAsync(string members, Effect effect = Effect.KeepsWidth)
    {
        var project = Snippet.Open(members);
        await project.FindingsAsync();
        var solution = await SolutionIndex.OpenAsync(project, isAlone: false, default);
        var location = solution.Named("Trim").Single().Syntax.GetLocation();
        return new(FixSite.Find(solution, location, mayAddUsings: true, default), "Test", effect);
    }
}
