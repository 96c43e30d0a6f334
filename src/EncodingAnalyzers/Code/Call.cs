using System.Collections.Immutable;

namespace EncodingAnalyzers.Code;

/// <summary>A method call or an object creation, seen alike.</summary>
internal sealed class Call
{
    private Call(
        IOperation operation,
        IMethodSymbol method,
        IOperation? instance,
        ImmutableArray<IArgumentOperation> arguments
    )
    {
        Operation = operation;
        Method = method;
        Instance = instance;
        Arguments = arguments;
    }

    public IOperation Operation { get; }

    public IMethodSymbol Method { get; }

    public IOperation? Instance { get; }

    public ImmutableArray<IArgumentOperation> Arguments { get; }

    public string Name => Method.Name;

    public bool IsConstructor => Method.MethodKind == MethodKind.Constructor;

    /// <summary>What the call works on: its instance, or else its first argument.</summary>
    public IOperation? Subject => IsConstructor ? Argument(0) : Instance ?? Argument(0);

    public static Call? From(IOperation? operation) =>
        operation switch
        {
            IInvocationOperation invocation => new(
                invocation,
                invocation.TargetMethod,
                invocation.Instance,
                invocation.Arguments
            ),
            IObjectCreationOperation { Constructor: { } constructor } creation => new(
                creation,
                constructor,
                null,
                creation.Arguments
            ),
            _ => null,
        };

    public bool Is(Api api) => api.Has(Method);

    public IOperation? Argument(int ordinal)
    {
        foreach (var argument in Arguments)
        {
            if (argument.Parameter?.Ordinal == ordinal)
                return argument.Value;
        }

        return null;
    }

    public IOperation? Argument(Spelling name) => Argument(parameter => parameter.Is(name));

    public IOperation? Argument(Func<IParameterSymbol, bool> matches)
    {
        foreach (var argument in Arguments)
        {
            if (argument.Parameter is { } parameter && matches(parameter))
                return argument.Value;
        }

        return null;
    }

    public IOperation? EncodingArgument() => Argument(parameter => parameter.Type.IsEncoding());

    /// <summary>The name as a user would say it, such as <c>File.ReadAllText</c> or <c>StreamWriter</c>.</summary>
    public static string Display(IMethodSymbol method) =>
        method.MethodKind == MethodKind.Constructor
            ? method.ContainingType.Name
            : $"{method.ContainingType.Name}.{method.Name}";
}
