using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3005.</summary>
internal sealed class CastAsTranscodingRule() : Rule(Catalog.CastAsTranscoding)
{
    private static readonly string[] WidthWords = ["ascii", "7bit", "8bit", "sevenbit", "eightbit"];

    public override void Register(Triggers triggers)
    {
        triggers.OnCharConversion(cast => !cast.IsImplicit && !cast.ConstantValue.HasValue, Check);
        triggers.OnMember(["ToChar", "ToByte"], Check);
    }

    /// <summary>What a cast or a call to <c>Convert</c> converts.</summary>
    public static IOperation? OperandOf(IOperation cast) => cast is IConversionOperation conversion ? conversion.Operand
        : Call.From(cast) is { Arguments: [var only] } call && call.Is(Types.Convert, "ToChar", "ToByte") ? only.Value : null;

    private static void Check(RuleContext context)
    {
        var (inquiry, cast) = (context.Inquiry, context.Operation);
        if (OperandOf(cast) is not { } operand || cast.Ancestors().Any(parent => parent is IThrowOperation) || IsVetted(inquiry, operand)) return;
        if (cast.Type?.SpecialType == SpecialType.System_Byte && operand.Type.IsChar() && NarrowsText(inquiry, cast, operand))
        {
            var damage = cast is IConversionOperation ? "to a byte keeps only the low eight bits of each char" : "to a byte throws above U+00FF";
            context.Report(NarrowsFreeText(inquiry, cast, operand), Catalog.CastAsTranscoding, cast, operand, damage, "GetBytes");
        }
        else if (cast.Type.IsChar() && operand.Type.IsInteger() && WidensText(inquiry, cast, operand))
        {
            context.Report(WidensWholeText(inquiry, cast, operand), Catalog.CastAsTranscoding, cast, operand, "to a char garbles every character that takes several bytes", "GetString");
        }
    }

    /// <summary>A char that is only held against a byte is a known word of a protocol.</summary>
    private static bool NarrowsFreeText(Inquiry inquiry, IOperation cast, IOperation unit) =>
        cast.WithConversions().Parent is not IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean }
        && inquiry.WalksOf(new(unit)).Any(walk => inquiry.EntrancesOf(walk.Text, isOnTheWire: true).IsFreeText(0x100)) && !IsInByteCodec(inquiry, cast);

    private static bool WidensWholeText(Inquiry inquiry, IOperation cast, IOperation number) =>
        !EndsAtTerminator(inquiry, cast, number) && !IsReadFromState(inquiry, number) && !IsInByteCodec(inquiry, cast)
        && inquiry.BytesOf(new Value(number)).Any(origin => origin.Kind != ByteKind.Ascii && inquiry.ArrivesWhole(origin, cast));

    /// <summary>Such casts belong in an <c>Encoding</c> of the project's own, and in the fields of a binary format.</summary>
    private static bool IsInByteCodec(Inquiry inquiry, IOperation cast) =>
        cast.NamedOwner() is var owner && (NameHints.NamesByteCodec(owner) || owner?.ContainingType.IsEncoding() == true || inquiry.IsInBinaryFormat(cast));

    /// <summary>A type that keeps the bytes in a field, or gets them from a buffer class, reads a protocol.</summary>
    private static bool IsReadFromState(Inquiry inquiry, IOperation unit) => inquiry.Definition(unit) is var read
        && (read is IInvocationOperation { Instance.Type: { } source } ? source.IsInSource() && !source.IsStream()
            : inquiry.SourcesOf(new(read))?.Items.Any(item => item.Value.Operation.WithoutConversions() is IMemberReferenceOperation { Instance: IInstanceReferenceOperation }) == true);

    /// <summary>Text that ends at a NUL is a field of a binary format, and a line that ends in CR LF is a header of a protocol.</summary>
    private static bool EndsAtTerminator(Inquiry inquiry, IOperation cast, IOperation unit) => unit.PartsOfFunction().OfType<IBinaryOperation>().Any(test =>
        test.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals && test.RightOperand.IntegerConstant() is 0 or '\r'
        && (inquiry.AreSame(test.LeftOperand, unit) || inquiry.Definition(test.LeftOperand) == inquiry.Definition(cast)));

    /// <summary>Whether a test of the project's own, which looks the unit up in a table or was made earlier and kept in a flag, decides that the cast runs.</summary>
    private static bool IsVetted(Inquiry inquiry, IOperation unit) => unit.Ancestors()
        .Select(parent => parent is IConditionalOperation choice ? choice.Condition : parent is ILoopOperation loop ? Reachability.ConditionOf(loop) : null)
        .SelectMany(condition => condition?.DescendantsAndSelf() ?? []).Any(test => test.Type.IsBoolean() && (test is IInvocationOperation call
            ? call.TargetMethod.IsInSource() && call.Arguments.Any(argument => inquiry.AreSame(argument.Value, unit)) && inquiry.Evaluate(test, inquiry.SupposeUnit(unit, new(0x80, 0xFF))) is null
            : test.Variable() is { Name: var flag } && WidthWords.Any(word => flag.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0)));

    private static bool NarrowsText(Inquiry inquiry, IOperation cast, IOperation unit)
    {
        if (!inquiry.WalksOf(new(unit)).Any(walk => !walk.IsSingle && HoldsWideText(inquiry, walk.Text)) || inquiry.UnitExcludes(unit, new(0x100, 0xFFFF))) return false;

        // Taking both bytes of a char is UTF-16, and mixing the low one into a hash loses nothing that matters.
        var splits = cast.PartsOfFunction().Any(part =>
            part is IBinaryOperation { OperatorKind: BinaryOperatorKind.RightShift or BinaryOperatorKind.Divide } high && high.LeftOperand.WithoutConversions().Type.IsChar());
        return !splits && cast.WithConversions().Parent is not (IBinaryOperation { Type.SpecialType: not (SpecialType.System_Boolean or SpecialType.System_String) } or ICompoundAssignmentOperation { Type.IsValueType: true });
    }

    /// <summary>A binary format defines its tags as ASCII.</summary>
    private static bool HoldsWideText(Inquiry inquiry, Value text) => inquiry.CharsOf(text).MayReach(0x100)
        && !(text.Operation.Variable() is IPropertySymbol or IFieldSymbol && text.Operation.Variable().IsNamedWith("tag", "id", "signature", "magic"));

    private static bool WidensText(Inquiry inquiry, IOperation cast, IOperation number)
    {
        var isRepeated = cast.EnclosingLoops().Any() || (cast.EnclosingFunction() is IAnonymousFunctionOperation lambda && VariableSources.IteratingCall(lambda) is not null);
        if (!isRepeated || !IsByteOfText(inquiry, number) || !inquiry.DestinationsOf(new(cast)).Any(destination => IsKeptAsText(inquiry, destination))) return false;

        // One byte to a char and back is a lossless way to carry bytes.
        var type = cast.EnclosingSymbol()?.ContainingType?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(inquiry.Cancellation);
        return !cast.EnclosingSymbol().IsNamedWith("latin", "iso", "ascii", "hex", "dump") && inquiry.BytesOf(new Value(number)) is var origins
            && (origins.Any(origin => origin.Kind is ByteKind.Text or ByteKind.Document) || type?.DescendantNodes().OfType<CastExpressionSyntax>().Any(back =>
                back.Type.ToString() == "byte" && inquiry.Program.OperationOf(back.Expression, inquiry.Cancellation) is { ConstantValue.HasValue: false } narrowed && narrowed.Type.IsChar()
                && inquiry.TextOf(new(narrowed)).All(origin => origin.Kind == TextKind.Latin1)) != true);
    }

    private static bool IsByteOfText(Inquiry inquiry, IOperation number)
    {
        var isByte = number.Type?.SpecialType == SpecialType.System_Byte || inquiry.OriginsOf(new(number)).Any(origin => origin?.Operation.Member()?.Name == "ReadByte");
        if (!isByte || inquiry.UnitExcludes(number, new(0x80, 0xFF))) return false;
        if (number.Type?.SpecialType != SpecialType.System_Byte) return true;

        return inquiry.BytesOf(new Value(number)).Any(origin => origin.Kind switch
        {
            ByteKind.Text => inquiry.WrittenAs(origin)?.Kind is null or EncodingKind.Utf8 && (origin.Text is not { } text || inquiry.CharsOf(text).MayReach(0x80)),
            ByteKind.Document or ByteKind.FileContent or ByteKind.HttpContent or ByteKind.StreamPiece or ByteKind.Received or ByteKind.Restored => true,
            ByteKind.Input => !origin.Producer.Operation.Variable().IsNamedWith("ascii", "latin", "hex"),
            _ => origin.Producer.Operation.Member()?.Name == "ReadByte",
        });
    }

    private static bool IsKeptAsText(Inquiry inquiry, Destination destination) =>
        destination.Use.Operation.Type.IsText() ? destination.Sink is not (Sink.Compared or Sink.Searched or Sink.Parsed or Sink.Measured)
        : !destination.Use.Operation.Type.IsInteger() && !inquiry.UnitExcludes(destination.Use.Operation.WithoutConversions(), new(0x80, 0xFF))
            && (Placement.Of(destination.Use.Operation) is not null || destination.Use.Call?.Name == "Add" || (destination.Use.Consumer as ISimpleAssignmentOperation)?.Target.AsElementAccess() is not null);
}
