namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>
/// A test for ASCII makes the digits of other scripts change sides. That must not send them to code that keeps them, or
/// past code that is meant for them.
/// </summary>
internal static class OtherDigits
{
    public static bool Matter(Inquiry inquiry, IOperation test)
    {
        var code = test.EnclosingFunction().Descendants().ToList();
        if (code.Any(part => part.Uses(Apis.GetNumericValue) || HasOtherDigit(part)))
            return true;
        if (Call.From(test) is not { Arguments: [var unit] })
            return false;

        var others = code.Where(part =>
            !part.IsWithin(test) && part.Type.IsChar() && inquiry.AreSame(part, unit.Value)
        );
        return !others.All(other => SuitsAnyDigit(inquiry, test, other))
            || (others.Any(IsKept) && others.Any(IsCounted));
    }

    /// <summary>Where the digits are also counted, the text that keeps them is not what gets parsed.</summary>
    private static bool IsKept(IOperation unit) =>
        Placement.Of(unit) is not null || unit.ReceivingCall()?.Is(Apis.Adding) == true;

    private static bool IsCounted(IOperation unit) =>
        unit.WithConversions().Parent is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract };

    private static bool HasOtherDigit(IOperation part) =>
        part.TextConstant()?.Any(unit => unit > UnitRange.Ascii.Max && char.IsNumber(unit)) == true;

    private static bool SuitsAnyDigit(Inquiry inquiry, IOperation test, IOperation unit)
    {
        var use = new Use(new(unit.WithConversions()));
        if (use.Consumer is IVariableInitializerOperation or IForEachLoopOperation or ISwitchOperation)
            return true;
        if (use.IsTest())
            return Destinations.Counterparts(use).All(other => other.IntegerConstant() <= UnitRange.Ascii.Max);
        if (CharMethods.Table.Find(use.Consumer.Member()) is not null)
            return use.Consumer!.Type.IsBoolean();

        // A test of the digit's value is how other scripts are told.
        return IsBehind(test, unit) && !inquiry.UsesOfNumber(use.Operation).Any(value => value.IsTest());
    }

    /// <summary>Whether the test has held where the unit is used.</summary>
    private static bool IsBehind(IOperation test, IOperation unit)
    {
        var guard = test.Ancestors().FirstOrDefault(parent => parent is IConditionalOperation or ILoopOperation);
        if (guard is null)
            return false;

        var whenTrue = (guard as IConditionalOperation)?.WhenTrue ?? guard;
        return test.Parent is IUnaryOperation
            ? !unit.IsWithin(whenTrue) && ExecutionOrder.MayRunBefore(test, unit)
            : unit.IsWithin(whenTrue);
    }
}
