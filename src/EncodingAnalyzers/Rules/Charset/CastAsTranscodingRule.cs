using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3005: a cast turns the chars of a text into bytes, or the bytes of a text into chars.</summary>
internal sealed class CastAsTranscodingRule() : Rule(Catalog.CastAsTranscoding)
{
    private static readonly UnitRange NonAsciiBytes = new(CodeUnits.FirstNonAscii, byte.MaxValue);
    private static readonly UnitRange WideChars = new(CodeUnits.FirstNonLatin1, char.MaxValue);

    public override void Register(Triggers triggers)
    {
        triggers.OnCharConversion(cast => !cast.IsImplicit && !cast.ConstantValue.HasValue, Check);
        triggers.OnMember(Apis.ConvertToCharOrByte.Names, Check);
    }

    /// <summary>What a cast or a call to <c>Convert</c> converts.</summary>
    public static IOperation? OperandOf(IOperation cast)
    {
        if (cast is IConversionOperation conversion)
            return conversion.Operand;

        return Call.From(cast) is { Arguments: [var only] } call && call.Is(Apis.ConvertToCharOrByte)
            ? only.Value
            : null;
    }

    private static void Check(RuleContext context)
    {
        var cast = context.Operation;
        if (OperandOf(cast) is not { } operand)
            return;
        if (cast.Ancestors().Any(parent => parent is IThrowOperation))
            return;
        if (IsVetted(context.Inquiry, operand))
            return;

        if (IsByte(cast) && operand.Type.IsChar())
            CheckNarrowing(context, cast, operand);
        else if (cast.Type.IsChar() && operand.Type.IsInteger())
            CheckWidening(context, cast, operand);
    }

    private static void CheckNarrowing(RuleContext context, IOperation cast, IOperation unit)
    {
        var inquiry = context.Inquiry;
        var walks = inquiry
            .WalksOf(new(unit))
            .Where(walk => !walk.IsSingle && HoldsWideText(inquiry, walk.Text))
            .ToList();
        if (walks.Count == 0)
            return;
        if (inquiry.UnitExcludes(unit, WideChars))
            return;

        // Taking both bytes of a char is UTF-16, and mixing the low one into a hash loses nothing that matters.
        if (cast.PartsOfFunction().Any(TakesHighByte) || IsUsedInArithmetic(cast))
            return;

        var damage =
            cast is IConversionOperation
                ? "to a byte keeps only the low eight bits of each char"
                : "to a byte throws above U+00FF";
        var isCompared =
            cast.WithConversions().Parent is IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean };
        var fate = isCompared
            ? new(FateKind.Decides, "steers", cast.WithConversions().Parent!)
            : inquiry.FateOf(cast, BreaksOn.LongCharacter);
        var evidence = new Evidence(inquiry.OriginOfWalks(walks, cast, BreaksOn.NonLatin1), fate);
        context.Report(Catalog.CastAsTranscoding, cast, evidence, unit, damage, nameof(Encoding.GetBytes));
    }

    private static void CheckWidening(RuleContext context, IOperation cast, IOperation number)
    {
        const string Damage = "to a char garbles every character that takes several bytes";

        var inquiry = context.Inquiry;
        if (!IsRepeated(cast) || !IsByteOfText(inquiry, number))
            return;
        if (!inquiry.DestinationsOf(new(cast)).Any(destination => IsKeptAsText(inquiry, destination)))
            return;

        if (CarriesBytes(inquiry, cast, number))
            return;

        var evidence = new Evidence(
            inquiry.OriginOfBytes(number, cast, BreaksOn.NonAscii),
            inquiry.FateOf(cast, BreaksOn.NonAscii)
        );
        context.Report(Catalog.CastAsTranscoding, cast, evidence, number, Damage, nameof(Encoding.GetString));
    }

    private static bool IsByte(IOperation value) => value.Type?.SpecialType == SpecialType.System_Byte;

    /// <summary>Whether a test of the project's own decides that the cast runs.</summary>
    private static bool IsVetted(Inquiry inquiry, IOperation unit)
    {
        var tests = unit.Ancestors().SelectMany(parent => ConditionOf(parent)?.DescendantsAndSelf() ?? []);
        return tests.Any(test => test.Type.IsBoolean() && Vets(inquiry, test, unit));
    }

    private static IOperation? ConditionOf(IOperation statement) =>
        statement switch
        {
            IConditionalOperation choice => choice.Condition,
            ILoopOperation loop => Reachability.ConditionOf(loop),
            _ => null,
        };

    /// <summary>Such a test looks the unit up in a table, or was made earlier and kept in a flag.</summary>
    private static bool Vets(Inquiry inquiry, IOperation test, IOperation unit)
    {
        if (test is not IInvocationOperation call)
            return test.Variable() is { } flag && IsNamedForWidth(flag);
        if (!call.TargetMethod.IsInSource() || !call.Arguments.Any(argument => inquiry.AreSame(argument.Value, unit)))
            return false;

        return inquiry.Evaluate(test, inquiry.SupposeUnit(unit, NonAsciiBytes)) is null;
    }

    private static bool IsNamedForWidth(ISymbol flag) =>
        Markers.NarrowWidths.Any(width => flag.Name.IndexOf(width, StringComparison.OrdinalIgnoreCase) >= 0);

    private static bool HoldsWideText(Inquiry inquiry, Value text) =>
        inquiry.CharsOf(text).MayReach(CodeUnits.FirstNonLatin1);

    private static bool TakesHighByte(IOperation part) =>
        part is IBinaryOperation { OperatorKind: BinaryOperatorKind.RightShift or BinaryOperatorKind.Divide } high
        && high.LeftOperand.WithoutConversions().Type.IsChar();

    private static bool IsUsedInArithmetic(IOperation cast) =>
        cast.WithConversions().Parent switch
        {
            IBinaryOperation { Type: { } result } => !result.IsBoolean() && !result.IsString(),
            ICompoundAssignmentOperation { Type.IsValueType: true } => true,
            _ => false,
        };

    private static bool IsRepeated(IOperation cast)
    {
        if (cast.EnclosingLoops().Any())
            return true;

        return cast.EnclosingFunction() is IAnonymousFunctionOperation lambda
            && VariableSources.IteratingCall(lambda) is not null;
    }

    private static bool IsByteOfText(Inquiry inquiry, IOperation number)
    {
        if (!IsByte(number) && !inquiry.IsReadByte(number))
            return false;
        if (inquiry.UnitExcludes(number, NonAsciiBytes))
            return false;

        return !IsByte(number) || inquiry.BytesOf(new Value(number)).Any(origin => MayBeMultiByteText(inquiry, origin));
    }

    private static bool MayBeMultiByteText(Inquiry inquiry, ByteOrigin origin) =>
        origin.Kind switch
        {
            ByteKind.Text when inquiry.WrittenAs(origin)?.Kind is not (null or EncodingKind.Utf8) => false,
            ByteKind.Text => origin.Text is not { } text || inquiry.CharsOf(text).MayReach(CodeUnits.FirstNonAscii),
            ByteKind.Document or ByteKind.FileContent or ByteKind.HttpContent => true,
            ByteKind.StreamPiece or ByteKind.Received or ByteKind.Restored => true,
            ByteKind.Input => true,
            _ => origin.Producer.Operation.Uses(Apis.AnyReadByte),
        };

    private static bool IsKeptAsText(Inquiry inquiry, Destination destination)
    {
        var use = destination.Use;
        if (use.Operation.Type.IsText())
            return destination.Sink is not (Sink.Compared or Sink.Searched or Sink.Parsed or Sink.Measured);
        if (use.Operation.Type.IsInteger() || inquiry.UnitExcludes(use.Operation.WithoutConversions(), NonAsciiBytes))
            return false;
        if (Placement.Of(use.Operation) is not null || use.Call?.Is(Apis.AnyAdd) == true)
            return true;

        return use.Consumer is ISimpleAssignmentOperation store && store.Target.AsElementAccess() is not null;
    }

    /// <summary>One byte to a char, and back in the same type, is a lossless way to carry bytes.</summary>
    private static bool CarriesBytes(Inquiry inquiry, IOperation cast, IOperation number)
    {
        if (inquiry.BytesOf(new Value(number)).Any(origin => origin.Kind is ByteKind.Text or ByteKind.Document))
            return false;
        if (cast.EnclosingSymbol()?.ContainingType?.DeclaringSyntaxReferences.FirstOrDefault() is not { } type)
            return false;

        var casts = type.GetSyntax(inquiry.Cancellation).DescendantNodes().OfType<CastExpressionSyntax>();
        return casts.Any(back => NarrowsBack(inquiry, back));
    }

    private static bool NarrowsBack(Inquiry inquiry, CastExpressionSyntax cast)
    {
        if (cast.Type is not PredefinedTypeSyntax type || !type.Keyword.IsKind(SyntaxKind.ByteKeyword))
            return false;
        if (inquiry.Program.OperationOf(cast.Expression, inquiry.Cancellation) is not { } unit)
            return false;
        if (unit.ConstantValue.HasValue || !unit.Type.IsChar())
            return false;

        return inquiry.TextOf(new(unit)).All(origin => origin.Kind == TextKind.Latin1);
    }
}
