using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Finds where the length of a text stands for the number of its encoded bytes, and the reverse.</summary>
internal static class ByteCounts
{
    public const string Prefix = "the length prefix of its bytes";

    private const string Count = "the number of bytes", Size = "the size of the buffer for its bytes";

    /// <summary>The <c>text.Length</c> expressions that stand for the number of bytes which the call makes, each with its role.</summary>
    public static List<(IOperation Length, string Role)> Miscounted(Inquiry inquiry, Coding coding) =>
        inquiry.Shared(nameof(Miscounted), new(coding.Operation), () => FindMiscounted(inquiry, coding));

    private static List<(IOperation Length, string Role)> FindMiscounted(Inquiry inquiry, Coding coding)
    {
        var text = Unviewed(inquiry, coding.Input);
        var lengths = coding.Operation.PartsOfMember().Where(part => part is IPropertyReferenceOperation && inquiry.AreSame(part.AsLengthOf(), text)).Take(20).ToList();
        if (lengths.All(length => length.IsWithin(coding.Operation) && length.ReceivingCall()?.Operation == coding.Operation)) return [];

        var encodings = inquiry.EncodingOf(new(coding.Encoding));
        var bytesPerChar = encodings.All(encoding => encoding.Kind is EncodingKind.Utf16 or EncodingKind.Utf16BigEndian) ? 2 : 3;
        if (!encodings.MayBeMultiByte()) return [];

        var target = coding.Call.Argument(parameter => parameter.Type.IsBytes());
        var bytes = ForwardTrace.From(inquiry, new(coding.Operation));
        var roles = lengths.Select(length => (Length: length, Role: target is null ? RoleBeside(inquiry, length, bytes, coding) : RoleInFilling(inquiry, length, target, bytesPerChar, coding)));
        return [.. roles.Where(found => found.Role is not null && (bytesPerChar == 2 || inquiry.CharsOf(new(coding.Input)).MayReach(0x80))).Select(found => (found.Length, found.Role!))];
    }

    /// <summary>The length of a text that is sent in the same member, as the value of a Content-Length.</summary>
    public static IOperation? AsContentLength(Inquiry inquiry, IOperation? value, IOperation header)
    {
        var candidates = header is ILiteralOperation
            ? value?.Descendants().Where(part => part.Type.IsInteger() && part.Syntax.SpanStart > header.Syntax.SpanStart).Take(1).Select(inquiry.Definition)
            : value is null ? null : inquiry.Terms(value);
        if (candidates?.FirstOrDefault(term => term.AsLengthOf()?.Type is var type && (type.IsString() || type.IsStringBuilder())) is not { } length) return null;

        var text = length.AsLengthOf()!;
        var sites = header.PartsOfMember().Select(TextSite.From).Where(site => site is { Decodes: false }).ToList();
        var isSingleByte = sites.Count > 0 && sites.All(site => !inquiry.EncodingOf(new(site!.Encoding)).MayBeMultiByte());
        return !isSingleByte && inquiry.CharsOf(new(text)).MayReach(0x80) ? length : null;
    }

    /// <summary>As in <c>if (GetByteCount(text) > max) text = text[..max]</c>, or <c>text[..bytes.Length]</c>.</summary>
    public static Slice? CutByByteLimit(Inquiry inquiry, IOperation measuring)
    {
        if (Call.From(measuring) is not { Arguments: [var argument], Instance: { } encoding } call || !encoding.Type.IsEncoding() || !argument.Value.Type.IsString()) return null;
        IEnumerable<Use> Uses(IOperation value) => ForwardTrace.Nearby(inquiry, value).Where(use => use.Gap == Gap.None);

        var counts = (call.Name == "GetByteCount" ? [measuring] : Uses(measuring).Select(use => use.Consumer).Where(length => length.AsLengthOf() is not null)).SelectMany(count => Uses(count!)).ToList();
        var limits = counts.Select(use => use.Consumer is IBinaryOperation test && test.OperatorKind is >= BinaryOperatorKind.LessThan and <= BinaryOperatorKind.GreaterThan ? test.OtherOperand(use.Operation) : null).ToList();
        var cut = counts.Count == 0 ? null : measuring.PartsOfMember().Select(Slice.From).FirstOrDefault(slice => slice is { Start: null, Length: { } length } && inquiry.AreSame(slice.Sequence, argument.Value)
            && (counts.Any(use => use.Operation == length) || (limits.Any(limit => inquiry.AreSame(limit, length) && limit.AsLengthOf() is null) && !slice.Operation.EnclosingLoops().Any())));
        var shrinksAfterwards = measuring.PartsOfMember().Any(part => part is ILoopOperation);
        return cut is not null && !shrinksAfterwards && inquiry.EncodingOf(new(encoding)).MayBeMultiByte() && inquiry.CharsOf(new(argument.Value)).MayReach(0x80) ? cut : null;
    }

    /// <summary>The text behind <c>text.AsSpan()</c> or <c>text.ToCharArray()</c>.</summary>
    public static IOperation Unviewed(Inquiry inquiry, IOperation text) =>
        inquiry.Definition(text) is IInvocationOperation { TargetMethod.Name: "AsSpan" or "ToCharArray" or "ToString" } view && Slice.From(view) is null && view.Subject() is { } whole && whole.Type.IsText() ? whole : text;

    /// <summary>The role of a length where the call returns a new array.</summary>
    private static string? RoleBeside(Inquiry inquiry, IOperation length, List<Use> bytes, Coding coding)
    {
        foreach (var use in NumberUses(inquiry, length).Where(use => use.Consumer != coding.Operation))
        {
            var sharesCall = bytes.Any(other => other.Consumer == use.Consumer && other.Gap == Gap.None) || (Slice.From(use.Consumer ?? use.Operation) ?? Slice.From(new Use(new(use.Consumer ?? length)).Consumer))
                is { } part && part.Sequence.Type.IsBytes() && inquiry.Definition(part.Sequence) == coding.Operation;
            if (sharesCall && use.Parameter?.Name.IndexOf("char", StringComparison.OrdinalIgnoreCase) is null or < 0 && use.Consumer is not IBinaryOperation && use.Call?.Method.IsInSource() != true) return Count;
            if (use.Consumer is IBinaryOperation { Parent: IForLoopOperation loop } && bytes.Any(other => other.Operation.IsWithin(loop.Body) && other.Consumer.AsElementAccess() is not null)) return Count;
            if (IsAllocation(use) && bytes.Any(other => other.Call?.Name is "CopyTo" or "Copy" or "BlockCopy" && IsCopiedInto(inquiry, other.Call, use))) return Size;
            if (IsWrittenAsNumber(use) && IsSent(bytes) && !HasOwnPrefix(inquiry, bytes, coding)) return Prefix;
        }

        return null;
    }

    /// <summary>The role of a length where the call fills a buffer of the caller's.</summary>
    private static string? RoleInFilling(Inquiry inquiry, IOperation length, IOperation target, int bytesPerChar, Coding coding)
    {
        if (length.ReceivingCall()?.Operation == coding.Operation || IsScaled(length, bytesPerChar)) return null;
        var buffers = inquiry.OriginsOf(new(target)).Select(origin => origin?.Operation).ToList();
        var variable = target.DescendantsAndSelf().FirstOrDefault(part => part.Variable() is not null && part.Type.IsBytes());
        var isMeasured = coding.Operation.PartsOfMember().Any(part => part.Member()?.Name is "GetByteCount" or "GetMaxByteCount");

        foreach (var use in NumberUses(inquiry, length).Where(use => use.Consumer != coding.Operation))
        {
            if (IsAllocation(use) && buffers.Contains(use.Consumer)) return Size;
            if (use.Call is { } call && call.Arguments.Any(argument => inquiry.AreSame(argument.Value, variable)) && (call.Name == "Resize" || ExecutionOrder.MayRunBefore(coding.Operation, call.Operation)))
            {
                return call.Name == "Resize" ? Size : Count;
            }
        }

        // A test for room, with everything that is done when it fails.
        var room = isMeasured ? null : length.Ancestors().OfType<IConditionalOperation>().FirstOrDefault(choice => choice.Condition is IBinaryOperation test && test.IsComparison()
            && inquiry.Terms(test) is var terms && terms.Any(term => inquiry.AreSame(term.AsLengthOf(), length.AsLengthOf()) && !IsScaled(term, bytesPerChar))
            && (terms.Any(term => inquiry.AreSame(term.AsLengthOf(), variable)) || buffers.Any(buffer => buffer?.IsWithin(choice) == true && buffer.ChildOperations.FirstOrDefault().IntegerConstant() is { } size
                && terms.Any(term => term.IntegerConstant() * bytesPerChar > size))));
        return room is not null && !coding.Operation.Ancestors().Any(parent => parent is ITryOperation) ? Size : null;
    }

    /// <summary>Where a number goes, also after something is added to it or it is byte-swapped.</summary>
    private static IEnumerable<Use> NumberUses(Inquiry inquiry, IOperation number, int hops = 0) => ForwardTrace.From(inquiry, new(number)).SelectMany(use =>
        hops < 3 && (use.Consumer is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.RightShift or BinaryOperatorKind.And, Type.IsValueType: true }
            || use.Call?.Name is "HostToNetworkOrder" or "ReverseEndianness" or "ToInt16" or "ToUInt16" or "ToUInt32" or "ToByte") && use.Value.Frame is null
            ? NumberUses(inquiry, use.Consumer!, hops + 1) : [use]);

    private static bool IsScaled(IOperation length, int bytesPerChar) => length.Ancestors().TakeWhile(parent => parent is IBinaryOperation or IConversionOperation).OfType<IBinaryOperation>().Any(product =>
        product.OperatorKind is BinaryOperatorKind.Multiply or BinaryOperatorKind.LeftShift && (product.RightOperand.IntegerConstant() ?? product.LeftOperand.IntegerConstant()) is var factor
        && (factor is null || (product.OperatorKind == BinaryOperatorKind.Multiply ? factor : 1L << (int)Math.Min(factor.Value, 8)) >= bytesPerChar));

    private static bool IsAllocation(Use use) => (use.Consumer is IArrayCreationOperation && use.Consumer.Type.IsBytes()) || use.Call?.Name is "Rent" or "AllocHGlobal" or "AllocCoTaskMem"
        || use.Consumer?.Syntax is StackAllocArrayCreationExpressionSyntax;

    private static bool IsCopiedInto(Inquiry inquiry, Call copy, Use allocation) =>
        copy.Arguments.Any(argument => inquiry.OriginsOf(new(argument.Value)).Any(origin => origin?.Operation == allocation.Consumer));

    private static bool IsWrittenAsNumber(Use use) =>
        (use.Call is { } call && use.Parameter?.Name == "value" && (call.Is(Types.BitConverter, "GetBytes", "TryWriteBytes") || call.Is(Types.BinaryWriter, "Write", "Write7BitEncodedInt")
            || call.Is(Types.Stream, "WriteByte") || call.Method.ContainingType.Is(Types.BinaryPrimitives)))
        || (use.Operation.Type?.SpecialType == SpecialType.System_Byte && (use.Consumer is IArrayInitializerOperation or ISimpleAssignmentOperation || use.Call?.Name == "Add" || use.Consumer?.IsCollectionExpression() == true));

    private static bool IsSent(List<Use> bytes) =>
        bytes.Any(use => use.Call?.Name is "Write" or "WriteAsync" or "Send" or "SendAsync" or "Concat" or "AddRange" or "CopyTo" or "Copy" or "BlockCopy" || use.Consumer?.IsSpread() == true);

    /// <summary>A format may store the number of chars too, or be read back char by char.</summary>
    private static bool HasOwnPrefix(Inquiry inquiry, List<Use> bytes, Coding coding) =>
        bytes.Where(use => use.Consumer.AsLengthOf() is not null).SelectMany(use => NumberUses(inquiry, use.Consumer!)).Any(IsWrittenAsNumber)
        || inquiry.Program.CallsNamed("ReadChars", coding.Operation.EnclosingSymbol()?.ContainingType, inquiry.Cancellation).Any();
}
