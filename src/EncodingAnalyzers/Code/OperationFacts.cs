using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Code;

/// <summary>What can be read off one operation and its neighbours.</summary>
internal static partial class OperationFacts
{
    // Newer compilers produce these; the oldest supported one has no names for them.
    private const OperationKind CollectionExpression = (OperationKind)0x7f;
    private const OperationKind Spread = (OperationKind)0x80;

    public static bool IsCollectionExpression(this IOperation operation) => operation.Kind == CollectionExpression;

    public static bool IsSpread(this IOperation operation) => operation.Kind == Spread;

    /// <summary>Whether the operation hands on its operand's value under another type.</summary>
    public static bool IsTransparentConversion([NotNullWhen(true)] this IOperation? operation) =>
        operation is IConversionOperation conversion && conversion.OperatorMethod?.IsInSource() != true;

    [return: NotNullIfNotNull(nameof(operation))]
    public static IOperation? WithoutConversions(this IOperation? operation)
    {
        while (operation.IsTransparentConversion())
            operation = ((IConversionOperation)operation).Operand;
        return operation;
    }

    /// <summary>The outermost conversion around the operation, or the operation itself.</summary>
    public static IOperation WithConversions(this IOperation operation)
    {
        while (operation.Parent.IsTransparentConversion())
            operation = operation.Parent;
        return operation;
    }

    /// <summary>The local, parameter, field or property that the operation names.</summary>
    public static ISymbol? Variable(this IOperation? operation) =>
        operation?.Kind switch
        {
            OperationKind.LocalReference => ((ILocalReferenceOperation)operation).Local,
            OperationKind.ParameterReference => ((IParameterReferenceOperation)operation).Parameter,
            OperationKind.FieldReference => ((IFieldReferenceOperation)operation).Field,
            OperationKind.PropertyReference
                when operation is IPropertyReferenceOperation { Property: { IsIndexer: false } property } => property,
            OperationKind.VariableDeclarator => ((IVariableDeclaratorOperation)operation).Symbol,
            OperationKind.DeclarationPattern => ((IDeclarationPatternOperation)operation).DeclaredSymbol,
            OperationKind.RecursivePattern => ((IRecursivePatternOperation)operation).DeclaredSymbol,
            _ => null,
        };

    /// <summary>The method, property or field that the operation calls or reads.</summary>
    public static ISymbol? Member(this IOperation? operation) =>
        operation switch
        {
            IInvocationOperation invocation => invocation.TargetMethod,
            IObjectCreationOperation creation => creation.Constructor,
            IMemberReferenceOperation reference => reference.Member,
            _ => null,
        };

    /// <summary>Whether the operation calls, creates or reads one of the members.</summary>
    public static bool Uses([NotNullWhen(true)] this IOperation? operation, Api api) => api.Has(operation.Member());

    /// <summary>The name of the method that is called, even if the call does not compile.</summary>
    public static string? CalledName(this IOperation operation) =>
        operation switch
        {
            IInvocationOperation call => call.TargetMethod.Name,
            IInvalidOperation
            {
                Syntax: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax callee }
            } => callee.Name.Identifier.ValueText,
            _ => null,
        };

    /// <summary>What a call or member access works on.</summary>
    public static IOperation? Subject(this IOperation operation) =>
        (operation as IMemberReferenceOperation)?.Instance ?? Call.From(operation)?.Subject;

    /// <summary>Splits <c>sequence[index]</c>. The index may be a range.</summary>
    public static (IOperation Sequence, IOperation Index)? AsElementAccess(this IOperation? operation) =>
        operation switch
        {
            IArrayElementReferenceOperation { Indices: [var index] } element => (element.ArrayReference, index),
            IImplicitIndexerReferenceOperation element => (element.Instance, element.Argument),
            IPropertyReferenceOperation { Instance: { } instance, Arguments: [var index] }
                when instance.Type.ElementType() is not null => (instance, index.Value),
            { Kind: OperationKind.None, ChildOperations: { Count: 2 } parts }
                when operation.Syntax.IsKind(SyntaxKind.ElementAccessExpression) => (parts.First(), parts.Last()),
            _ => null,
        };

    /// <summary>The sequence in <c>sequence.Length</c> or <c>sequence.Count</c>.</summary>
    public static IOperation? AsLengthOf(this IOperation? operation) =>
        operation.WithoutConversions() is IPropertyReferenceOperation read && read.Property.Is(Apis.LengthOrCount)
            ? read.Instance
            : null;

    /// <summary>The lambda or method group behind a delegate argument.</summary>
    public static IOperation? AsDelegateTarget(this IOperation? operation) =>
        operation.WithoutConversions() switch
        {
            IDelegateCreationOperation creation => creation.Target,
            IAnonymousFunctionOperation lambda => lambda,
            _ => null,
        };

    /// <summary>The call that receives the operation as an argument.</summary>
    public static Call? ReceivingCall(this IOperation operation)
    {
        var outer = (operation.Parent as IDelegateCreationOperation ?? operation).WithConversions();
        return outer.Parent is IArgumentOperation argument ? Call.From(argument.Parent) : null;
    }

    public static bool IsConcatenation(this IOperation? operation) =>
        operation
            is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add }
                or ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add }
        && operation.Type.IsString();

    public static bool IsDefault(this ISwitchCaseOperation section) =>
        section.Clauses.Any(clause => clause.CaseKind == CaseKind.Default);

    public static bool IsComparison(this IBinaryOperation operation) =>
        operation.OperatorKind is >= BinaryOperatorKind.Equals and <= BinaryOperatorKind.GreaterThan;

    public static IOperation OtherOperand(this IBinaryOperation operation, IOperation operand) =>
        operation.LeftOperand == operand ? operation.RightOperand : operation.LeftOperand;

    /// <summary>
    /// The leaves of a chain of one operator, left to right. Chains can be thousands deep, so this does not recurse.
    /// </summary>
    public static IEnumerable<IOperation> Operands(this IBinaryOperation chain)
    {
        var pending = new Stack<IOperation>([chain]);
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            if (next is IBinaryOperation link && link.IsLinkOf(chain))
            {
                pending.Push(link.RightOperand);
                pending.Push(link.LeftOperand);
            }
            else
            {
                yield return next;
            }
        }
    }

    private static bool IsLinkOf(this IBinaryOperation link, IBinaryOperation chain) =>
        link.OperatorKind == chain.OperatorKind && link.Type.IsSameAs(chain.Type);
}
