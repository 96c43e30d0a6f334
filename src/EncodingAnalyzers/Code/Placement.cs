using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Code;

/// <summary>How a value is written into a larger text.</summary>
/// <param name="Whole">The concatenation, interpolated string or call that writes it.</param>
/// <param name="Before">
/// The constant text just before it; empty when another value is there; null when it comes first.
/// </param>
/// <param name="After">The same, for what follows.</param>
internal sealed record Placement(IOperation Whole, string? Before, string? After)
{
    private const string LineBreak = "\n";

    // Stands for a separator or a format whose text is not known.
    private const string SomeText = " ";

    /// <summary>The format after the colon of an interpolation or a composite format's hole.</summary>
    public string? Format { get; init; }

    /// <summary>Where <see cref="Format"/> ends in the composite format.</summary>
    public int FormatEnd { get; init; }

    /// <summary>The place that the value is written into; null when it is not written into text here.</summary>
    public static Placement? Of(IOperation value)
    {
        value = value.WithConversions();
        var parent = value.Syntax.Ancestors().FirstOrDefault(node => node is not ParenthesizedExpressionSyntax);
        if (parent is InterpolationSyntax hole)
            return InInterpolation(value, hole);
        if (value.Parent is IBinaryOperation sum && sum.IsConcatenation())
            return InConcatenation(value, sum);
        if (value.Parent is ICompoundAssignmentOperation append && append.IsConcatenation() && append.Value == value)
            return new(append, null, null);

        var argument = ParamsListAround(value) ?? value;
        return argument.ReceivingCall() is { } call && Writes(call) ? InCall(call, value) : null;
    }

    /// <summary>The values that a call such as <c>string.Format</c> formats, with a params array spread out.</summary>
    public static List<IOperation> FormattedValues(Call call) =>
        [.. call.Arguments.Where(IsFormatted).SelectMany(ValuesIn)];

    private static bool IsFormatted(IArgumentOperation argument) =>
        !argument.Parameter.Is(Parameters.FormatSettings) && argument.ArgumentKind != ArgumentKind.DefaultValue;

    private static IEnumerable<IOperation> ValuesIn(IArgumentOperation argument) =>
        argument.Value.WithoutConversions() switch
        {
            IArrayCreationOperation { IsImplicit: true, Initializer: { } items } => items.ElementValues,
            { IsImplicit: true } items when items.IsCollectionExpression() => items.ChildOperations,
            _ => [argument.Value],
        };

    private static IOperation? ParamsListAround(IOperation value) =>
        value.Parent switch
        {
            IArrayInitializerOperation { Parent: { IsImplicit: true } array } => array,
            { IsImplicit: true } items when items.IsCollectionExpression() => items,
            _ => null,
        };

    private static bool Writes(Call call)
    {
        if (call.Is(Apis.TextComposition))
            return true;
        if (!call.Is(Apis.WriteOrWriteLine))
            return false;

        var type = call.Method.ContainingType;
        return type.Inherits(Types.TextWriter) || type.Is(Types.Console) || type.Is(Types.AnyOfDiagnostics);
    }

    private static Placement? InInterpolation(IOperation value, InterpolationSyntax hole)
    {
        if (value.Ancestors().OfType<IInterpolatedStringOperation>().FirstOrDefault() is not { } text)
            return null;

        var parts = ((InterpolatedStringExpressionSyntax)hole.Parent!).Contents;
        var position = parts.IndexOf(hole);
        var whole = text.Parent is IInterpolatedStringHandlerCreationOperation ? text.Parent : text;
        return new(whole, TextAt(position - 1), TextAt(position + 1))
        {
            Format = hole.FormatClause?.FormatStringToken.ValueText,
        };

        string? TextAt(int at)
        {
            if (at < 0 || at >= parts.Count)
                return null;

            return parts[at] is InterpolatedStringTextSyntax constant ? constant.TextToken.ValueText : "";
        }
    }

    private static Placement InConcatenation(IOperation value, IBinaryOperation sum)
    {
        var outerSums = sum.Ancestors().TakeWhile(parent => parent is IBinaryOperation && parent.IsConcatenation());
        var before = value == sum.RightOperand ? Edge(sum.LeftOperand, last: true) : null;
        return new(outerSums.LastOrDefault() ?? sum, before, Next(value));
    }

    private static Placement? InCall(Call call, IOperation value)
    {
        var values = FormattedValues(call);
        var position = values.IndexOf(value);
        if (position < 0)
            return null;
        if (call.Argument(Parameters.Format) is { } format)
            return InFormat(call, format, position);

        if (call.Is(Apis.StringJoin))
        {
            var separator = call.Argument(0).TextConstant() is "" ? null : SomeText;
            return new(call.Operation, separator, separator);
        }

        if (call.Is(Apis.StringConcat))
        {
            var before = position > 0 ? Edge(values[position - 1], last: true) : null;
            var after = position + 1 < values.Count ? Edge(values[position + 1], last: false) : null;
            return new(call.Operation, before, after);
        }

        return new(call.Operation, WrittenBefore(call), call.Is(Apis.LineWrites) ? LineBreak : WrittenAfter(call));
    }

    private static Placement? InFormat(Call call, IOperation composite, int position)
    {
        if (composite.TextConstant() is not { } format)
            return new(call.Operation, SomeText, SomeText);
        if (FormatHole.Find(format, position) is not { } hole)
            return null;

        var before = hole.Start == 0 ? WrittenBefore(call) : hole.Before;
        var after = hole.End == format.Length ? WrittenAfter(call) : hole.After;
        return new(call.Operation, before, after) { Format = hole.Format, FormatEnd = hole.End - 1 };
    }

    /// <summary>What the previous call in a chain, or in the previous statement, appends.</summary>
    private static string? WrittenBefore(Call call) =>
        WrittenBy(call.Instance as IInvocationOperation ?? CallInStatement(call, offset: -1), call);

    /// <summary>What the next call in a chain, or in the next statement, appends.</summary>
    private static string? WrittenAfter(Call call)
    {
        if (call.Operation.Parent is IInvocationOperation chained)
            return WrittenBy(chained, call);

        var next = CallInStatement(call, offset: +1);
        while (next?.Instance is IInvocationOperation earlier)
            next = earlier;

        return WrittenBy(next, call);
    }

    private static IInvocationOperation? CallInStatement(Call call, int offset)
    {
        var own = call.Operation.EnclosingStatement();
        if (own is not IExpressionStatementOperation { Parent: IBlockOperation block })
            return null;

        var other = block.Operations.ElementAtOrDefault(block.Operations.IndexOf(own) + offset);
        return (other as IExpressionStatementOperation)?.Operation as IInvocationOperation;
    }

    private static string? WrittenBy(IInvocationOperation? neighbour, Call call)
    {
        if (Call.From(neighbour) is not { } other || !Writes(other))
            return null;
        if (call.Is(Apis.StringFormat) || call.Is(Apis.StringConcat))
            return null;

        return other.Argument(0).TextConstant() ?? (other.Arguments.IsEmpty ? LineBreak : "");
    }

    private static string? Next(IOperation operand)
    {
        for (; operand.Parent is IBinaryOperation sum && sum.IsConcatenation(); operand = sum)
        {
            if (sum.LeftOperand == operand)
                return Edge(sum.RightOperand, last: false);
        }

        return null;
    }

    private static string Edge(IOperation part, bool last)
    {
        while (part is IBinaryOperation sum && sum.IsConcatenation() && !part.ConstantValue.HasValue)
            part = last ? sum.RightOperand : sum.LeftOperand;

        return part.TextConstant() ?? "";
    }
}
