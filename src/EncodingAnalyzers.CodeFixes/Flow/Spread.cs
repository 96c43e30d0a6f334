namespace EncodingAnalyzers.CodeFixes.Flow;

/// <summary>
/// The expressions that a value gets into, across the solution. A rule must not guess, so its trace leaves out what it
/// cannot prove. A fix must not overlook, so this one ignores the order of statements and which caller is which.
/// </summary>
internal sealed partial class Spread
{
    private const int MaxPlaces = 3000;
    private const int MaxHopsOfContent = 3;
    private const int MaxHopsOfProducts = 8;

    private readonly SolutionIndex solution;
    private readonly bool followsProducts;
    private readonly Queue<IOperation> pending = new();
    private readonly Dictionary<IOperation, int> hopsTo = [];
    private readonly HashSet<ISymbol> filled = new(SymbolEqualityComparer.Default);
    private IOperation? current;

    private Spread(SolutionIndex solution, IEnumerable<IOperation> values, bool followsProducts)
    {
        this.solution = solution;
        this.followsProducts = followsProducts;
        AddAll(values);
        while (pending.Count > 0)
            PassOn(current = pending.Dequeue());
    }

    public IEnumerable<IOperation> Places => hopsTo.Keys;

    /// <summary>False when the value goes on past a bound.</summary>
    public bool IsComplete { get; private set; } = true;

    /// <summary>What holds the value's own chars or bytes, whole or in part, alone or among others.</summary>
    public static Spread OfContent(SolutionIndex solution, params IEnumerable<IOperation> values) =>
        new(solution, values, followsProducts: false);

    /// <summary>The same, and all that is made from it: a hash of it, an object that holds it, a document.</summary>
    public static Spread OfProducts(SolutionIndex solution, params IEnumerable<IOperation> values) =>
        new(solution, values, followsProducts: true);

    public bool Holds(IOperation? operation) =>
        operation is not null && (hopsTo.ContainsKey(operation) || hopsTo.ContainsKey(operation.WithoutConversions()));

    private void PassOn(IOperation value)
    {
        if (TextSite.From(value) is { IsDeferred: true, Decodes: false } || value.Uses(Apis.XmlWriterCreate))
            Fill(Call.From(value)!.Argument(0));

        switch (value.Parent)
        {
            case IVariableInitializerOperation { Parent: IVariableDeclaratorOperation local }:
                AddReads(local.Symbol, value);
                break;
            case IFieldInitializerOperation { InitializedFields: [var field] }:
                AddReads(field, value);
                break;
            case IPropertyInitializerOperation { InitializedProperties: [var property] }:
                AddReads(property, value);
                break;
            case IAssignmentOperation store when store.Value == value:
                Add(store);
                Store(store.Target);
                break;
            case IReturnOperation:
                Return(value);
                break;
            case IArgumentOperation { Parameter: { } parameter } argument:
                Pass(argument.Parent!, parameter);
                break;
            case IForEachLoopOperation loop when followsProducts || !IsSequenceOfUnits(value.Type):
                Store(loop.LoopControlVariable);
                break;
            case IIsPatternOperation test:
                Store(test.Pattern);
                break;
            case IConditionalAccessOperation access when access.Operation == value:
                Add(access.WhenNotNull.Descendants().OfType<IConditionalAccessInstanceOperation>().FirstOrDefault());
                break;
            case IInvocationOperation call:
                UseAsReceiver(call);
                break;
            case { } parent when Carries(parent, value):
                Add(parent);
                break;
        }
    }

    private bool Carries(IOperation parent, IOperation value) =>
        parent switch
        {
            IConditionalOperation choice => choice.Condition != value && choice.Type is not null,
            ISwitchExpressionArmOperation arm => arm.Value == value,
            ISwitchExpressionOperation choice => choice.Value != value,
            IInterpolationOperation or IArrayInitializerOperation => true,
            IMemberReferenceOperation { Member: var member } when member.IsInSource() => false,
            IAssignmentOperation or { Type: null } => false,
            _ => MayHoldValue(parent),
        };

    /// <summary>Whether the result of an operation on the value can still hold it.</summary>
    private bool MayHoldValue(IOperation result)
    {
        if (result.Type.IsBoolean() || result.AsLengthOf() is not null)
            return false;
        if (followsProducts)
            return true;
        if (result.Type.IsNumber() || result.Type.IsChar())
            return false;

        return result.Member() is not IMethodSymbol method || KeepsContent(method);
    }

    private static bool KeepsContent(IMethodSymbol method) =>
        Views.Table.Find(method) is not null
        || TextProducers.Table.Find(method) == TextKind.Derived
        || Consumers.Table.Find(method) is Sink.Encoded or Sink.Decoded
        || method.ContainingType.Is(Types.Enumerable)
        || method.ContainingType.Inherits(Types.TextReader)
        || method.Is(Apis.WrittenTextGetters);

    private static bool IsSequenceOfUnits(ITypeSymbol? type) => type.IsText() || type.IsBytes();

    private void AddAll(IEnumerable<IOperation> places)
    {
        foreach (var place in places)
            Add(place);
    }

    private void Add(IOperation? place)
    {
        if (place is null || hopsTo.ContainsKey(place))
            return;

        var hops = current is null ? 0 : hopsTo[current] + (current.Root() == place.Root() ? 0 : 1);
        if (hopsTo.Count == MaxPlaces || hops > (followsProducts ? MaxHopsOfProducts : MaxHopsOfContent))
        {
            IsComplete = false;
            return;
        }

        hopsTo[place] = hops;
        pending.Enqueue(place);
    }
}
