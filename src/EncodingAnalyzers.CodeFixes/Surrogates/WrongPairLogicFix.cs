using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Fixes ENCA1007 with the smallest edit that makes the logic right.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(WrongPairLogicFix))]
[Shared]
public sealed class WrongPairLogicFix() : RepairProvider(Catalog.WrongPairLogic)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (PairTest.From(site.Inquiry, site.Operation) is not { } test || site.Operation.MemberName() is not { } name)
            yield break;

        var fault = test.Fault();
        if (fault is PairFault.ShouldTestHigh or PairFault.ShouldTestLow)
        {
            var repair = new Repair(site, "Test for the other half", Effect.KeepsWidth);
            repair.Supersede(name);
            repair.Replace(name, fault == PairFault.ShouldTestHigh ? "IsHighSurrogate" : "IsLowSurrogate");
            yield return repair;
        }
        else if (test.Text.IsSimple() && test.Index.IsSimple() && Branch(site.Operation) is { } branch)
        {
            yield return fault == PairFault.NoBoundsCheck
                ? CheckBounds(new(site, "Test for the end of the text", Effect.KeepsWidth), test)
                : StepOver(new(site, "Step over the low half", Effect.KeepsWidth), test, branch);
        }
    }

    /// <summary>The branch that runs when the test holds, if the test is a plain part of its condition.</summary>
    private static IOperation? Branch(IOperation test)
    {
        var taker = test.Ancestors()
            .FirstOrDefault(parent =>
                parent is not IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd }
            );
        return taker is IConditionalOperation choice && test.IsWithin(choice.Condition) ? choice.WhenTrue : null;
    }

    private static Repair? CheckBounds(Repair repair, PairTest test)
    {
        // Code that handles a missing low half would no longer see the one at the end of the text.
        var choice = Branch(test.Test.Operation)!.Parent!;
        var lowTests = choice.Descendants().Where(part => part.Uses(Apis.IsLowSurrogate));
        if (lowTests.Any(low => Branch(low) != Branch(test.Test.Operation)))
            return null;

        // The half at the end goes to the code for other chars, which must not refuse it in its turn.
        var others = test
            .Test.Operation.EnclosingFunction()
            .Descendants()
            .Where(part => !part.IsWithin(Branch(test.Test.Operation)));
        if (others.Any(part => part.Uses(Apis.ScalarTakers) || part.Uses(Apis.CharConvertToUtf32)))
            return null;

        var count = test.Text.Type.Is(Types.AnyOfGenericCollections) ? "Count" : "Length";
        repair.InsertAfter(test.Test.Operation.Syntax, $" && {test.Index.Syntax} + 1 < {test.Text.Syntax}.{count}");
        return repair;
    }

    private static Repair? StepOver(Repair repair, PairTest test, IOperation branch)
    {
        if (NeedsEveryIndex(repair.Site.Inquiry, test))
            return null;

        var step = $"{test.Index.Syntax}++;";
        var last = (branch.Syntax as BlockSyntax)?.Statements.LastOrDefault() ?? branch.Syntax as StatementSyntax;
        if (last is ContinueStatementSyntax)
        {
            repair.InsertStatementBefore(last, step);
            return repair;
        }

        if (last is not (ExpressionStatementSyntax or YieldStatementSyntax))
            return null;
        if (StatementsAfter(branch.Parent!).Any(later => later.Mentions(test.Index.Variable())))
            return null;

        repair.InsertStatementAfter(last, step);
        return repair;
    }

    /// <summary>Whether the loop fills or counts something for each char, which a skipped pass would miss.</summary>
    private static bool NeedsEveryIndex(Inquiry inquiry, PairTest test)
    {
        if (test.Test.Operation.EnclosingLoops().FirstOrDefault() is not { } loop)
            return false;

        var index = test.Index.Variable();
        var elements = loop.Body.Descendants().Select(part => part.AsElementAccess());
        return elements.Any(element =>
                element is var (sequence, at) && at.Mentions(index) && !inquiry.AreSame(sequence, test.Text)
            ) || CharCounts.AreKeptIn(inquiry, loop, index);
    }

    private static IEnumerable<IOperation> StatementsAfter(IOperation statement) =>
        statement.Parent is IBlockOperation block
            ? block.Operations.SkipWhile(other => other != statement).Skip(1)
            : [];
}
