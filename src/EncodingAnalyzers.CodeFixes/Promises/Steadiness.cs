using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Promises;

/// <summary>An expression that a repair writes at another place.</summary>
internal sealed record Move(IOperation Value, SyntaxNode To);

/// <summary>A fix moves no code past a guard or a write: an expression must mean the same at its new place.</summary>
internal static class Steadiness
{
    public static bool Allows(Repair repair, Move move)
    {
        var (value, to) = move;
        if (value.ConstantValue.HasValue)
            return true;

        var parts = value.DescendantsAndSelf().Where(part => part.Variable() is not null).ToList();
        if (!value.Root().Syntax.Contains(to))
            return value.IsPure() && parts.All(part => IsFixedMember(repair, part.Variable()!));

        var passed = Passed(value, to);
        var code = value.Root().Descendants().Where(part => passed.Contains(part.Syntax.Span));
        var between = code.Where(part => !part.IsWithin(value) && !repair.Removes(part.Syntax)).ToList();
        if (!value.IsPure() && between.Any(part => !part.IsPure() || part is IConditionalOperation))
            return false;

        return parts.All(part => IsUntouched(repair, part, between));
    }

    /// <summary>The code between two places, and all of each loop that holds only one of them.</summary>
    private static TextSpan Passed(IOperation value, SyntaxNode to)
    {
        var from = value.Syntax;
        var ends = from.Ancestors().Concat(to.AncestorsAndSelf()).Where(RepeatsOnlyOne).Select(loop => loop.Span.End);
        var end = ends.Append(Math.Max(from.SpanStart, to.SpanStart)).Max();
        return TextSpan.FromBounds(Math.Min(from.SpanStart, to.SpanStart), end);

        bool RepeatsOnlyOne(SyntaxNode node) => IsLoop(node) && !HoldsBoth(node);

        bool HoldsBoth(SyntaxNode node) => node != to && node.Contains(from) && node.Contains(to);
    }

    private static bool IsLoop(SyntaxNode node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    private static bool IsUntouched(Repair repair, IOperation read, List<IOperation> between)
    {
        var variable = read.Variable()!;
        if (between.Any(part => part.Variable().IsSameAs(variable) && MayChange(part)))
            return false;
        if (!between.Any(RunsOwnCode))
            return true;
        if (variable is not (ILocalSymbol or IParameterSymbol))
            return IsFixedMember(repair, variable);

        var captured = read.Root().Descendants().Where(part => part.EnclosingFunction() != read.EnclosingFunction());
        return !captured.Any(part => part.Variable().IsSameAs(variable) && MayChange(part));
    }

    private static bool RunsOwnCode(IOperation part) =>
        Call.From(part)?.Method is { } method
        && (method.IsInSource() || method.MethodKind == MethodKind.DelegateInvoke);

    /// <summary>An array or a builder changes without being assigned.</summary>
    private static bool MayChange(IOperation mention) =>
        Write.To(mention) is not null || (mention.Type.IsMutableContainer() && mention.Parent.AsLengthOf() is null);

    /// <summary>Whether a field or property keeps the value that it was given when its owner was made.</summary>
    public static bool IsFixedMember(Repair repair, ISymbol member)
    {
        if (member is not (IFieldSymbol or IPropertySymbol))
            return false;
        if (member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null })
            return true;

        var stores = repair.Site.Solution.ReferencesTo(member).Where(use => Write.To(use) is not null);
        return stores.All(store => store.Root() is IConstructorBodyOperation);
    }
}
