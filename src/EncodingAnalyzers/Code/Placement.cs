using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Code;

/// <summary>How a value is written into a larger text.</summary>
/// <param name="Whole">The concatenation, interpolated string or call that writes it.</param>
/// <param name="Before">The constant text just before it; empty when another value is there; null when it comes first.</param>
/// <param name="After">The same, for what follows.</param>
internal sealed record Placement(IOperation Whole, string? Before, string? After)
{
    private static readonly Regex Holes = new(@"\{\{|\}\}|\{(\d{1,4})\s*(?:,[^:}]*)?(?::([^}]*))?\}", RegexOptions.CultureInvariant);

    /// <summary>The format after the colon of an interpolation or a composite format's hole.</summary>
    public string? Format { get; init; }

    /// <summary>Where <see cref="Format"/> ends in the composite format.</summary>
    public int FormatEnd { get; init; }

    /// <summary>The place that the value is written into; null when it is not written into text here.</summary>
    public static Placement? Of(IOperation value)
    {
        value = value.WithConversions();
        if (value.Syntax.Ancestors().FirstOrDefault(node => node is not ParenthesizedExpressionSyntax) is InterpolationSyntax hole)
        {
            return value.Ancestors().OfType<IInterpolatedStringOperation>().FirstOrDefault() is { } text ? InInterpolation(text, hole) : null;
        }

        if (value.Parent is IBinaryOperation sum && sum.IsConcatenation())
        {
            var whole = (IBinaryOperation)(sum.Ancestors().TakeWhile(parent => parent is IBinaryOperation && parent.IsConcatenation()).LastOrDefault() ?? sum);
            return new(whole, value == sum.RightOperand ? Edge(sum.LeftOperand, last: true) : null, Next(value));
        }

        if (value.Parent is ICompoundAssignmentOperation append && append.IsConcatenation() && append.Value == value) return new(append, null, null);
        var list = value.Parent is IArrayInitializerOperation { Parent: { IsImplicit: true } array } ? array : value.Parent is { IsImplicit: true } items && items.IsCollectionExpression() ? items : null;
        return (list ?? value).ReceivingCall() is { } call && Writes(call) ? InCall(call, value) : null;
    }

    /// <summary>The values that a call such as <c>string.Format</c> formats, with a params array spread out.</summary>
    public static List<IOperation> FormattedValues(Call call) =>
    [
        .. call.Arguments.Where(argument => argument.Parameter?.Name is not ("format" or "provider" or "separator") && argument.ArgumentKind != ArgumentKind.DefaultValue)
            .SelectMany(argument => argument.Value.WithoutConversions() switch
            {
                IArrayCreationOperation { IsImplicit: true, Initializer: { } items } => items.ElementValues,
                { IsImplicit: true } items when items.IsCollectionExpression() => items.ChildOperations,
                _ => Enumerable.Repeat(argument.Value, 1),
            }),
    ];

    private static bool Writes(Call call) =>
        call.Is(Types.String, "Format", "Concat", "Join") || call.Is(Types.StringBuilder, "Append", "AppendLine", "AppendFormat", "Insert")
        || (call.Name is "Write" or "WriteLine" or "WriteAsync" or "WriteLineAsync" && call.Method.ContainingType is var type
            && (type.Inherits(Types.TextWriter) || type.Is(Types.Console) || type.Is(Types.AnyOfDiagnostics)));

    private static Placement InInterpolation(IOperation text, InterpolationSyntax hole)
    {
        var parts = ((InterpolatedStringExpressionSyntax)hole.Parent!).Contents;
        string? TextAt(int at) => at < 0 || at >= parts.Count ? null : (parts[at] as InterpolatedStringTextSyntax)?.TextToken.ValueText ?? "";

        var position = parts.IndexOf(hole);
        var whole = text.Parent is IInterpolatedStringHandlerCreationOperation handler ? handler : text;
        return new(whole, TextAt(position - 1), TextAt(position + 1)) { Format = hole.FormatClause?.FormatStringToken.ValueText };
    }

    private static Placement? InCall(Call call, IOperation value)
    {
        var values = FormattedValues(call);
        var position = values.IndexOf(value);
        if (position < 0) return null;
        if (call.Argument("format") is not { } composite)
        {
            if (call.Name == "Join") return call.Argument(0).TextConstant() is "" ? new(call.Operation, null, null) : new(call.Operation, " ", " ");
            var end = call.Name.Contains("Line") ? "\n" : null;
            return call.Name == "Concat"
                ? new(call.Operation, position > 0 ? Edge(values[position - 1], last: true) : null, position + 1 < values.Count ? Edge(values[position + 1], last: false) : null)
                : new(call.Operation, Adjacent(call, -1), end ?? Adjacent(call, +1));
        }

        if (composite.TextConstant() is not { } format) return new(call.Operation, " ", " ");
        var holes = Holes.Matches(format).Cast<Match>().Where(match => match.Groups[1].Success).ToList();
        var at = holes.FindIndex(match => match.Groups[1].Value == position.ToString(System.Globalization.CultureInfo.InvariantCulture));
        if (at < 0) return null;

        var (hole, start, stop) = (holes[at], at > 0 ? holes[at - 1].Index + holes[at - 1].Length : 0, at + 1 < holes.Count ? holes[at + 1].Index : format.Length);
        var (before, after) = (format.Substring(start, hole.Index - start), format.Substring(hole.Index + hole.Length, stop - hole.Index - hole.Length));
        return new(call.Operation, hole.Index == 0 ? Adjacent(call, -1) : before, stop == format.Length && after == "" ? Adjacent(call, +1) : after)
        {
            Format = hole.Groups[2].Success ? hole.Groups[2].Value : null,
            FormatEnd = hole.Index + hole.Length - 1,
        };
    }

    /// <summary>What the neighbouring call in a chain, or in the neighbouring statement, appends.</summary>
    private static string? Adjacent(Call call, int direction)
    {
        var neighbour = direction < 0 ? call.Instance as IInvocationOperation : call.Operation.Parent as IInvocationOperation;
        if (neighbour is null && call.Operation.EnclosingStatement() is IExpressionStatementOperation { Parent: IBlockOperation block } statement)
        {
            neighbour = (block.Operations.ElementAtOrDefault(block.Operations.IndexOf(statement) + direction) as IExpressionStatementOperation)?.Operation as IInvocationOperation;
            while (direction > 0 && neighbour?.Instance is IInvocationOperation first) neighbour = first;
        }

        return Call.From(neighbour) is { } other && Writes(other) && call.Name is not ("Format" or "Concat") ? other.Argument(0).TextConstant() ?? (other.Arguments.IsEmpty ? "\n" : "") : null;
    }

    private static string? Next(IOperation operand)
    {
        for (; operand.Parent is IBinaryOperation sum && sum.IsConcatenation(); operand = sum)
        {
            if (sum.LeftOperand == operand) return Edge(sum.RightOperand, last: false);
        }

        return null;
    }

    private static string Edge(IOperation part, bool last)
    {
        while (part is IBinaryOperation sum && sum.IsConcatenation() && !part.ConstantValue.HasValue) part = last ? sum.RightOperand : sum.LeftOperand;
        return part.TextConstant() ?? "";
    }
}
