using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace EncodingAnalyzers.Runtime;

/// <summary>Argument checks that read the same on every target.</summary>
internal static class Require
{
    public static T NotNull<T>([NotNull] T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class => value ?? throw new ArgumentNullException(name);

    public static void NotNegative(int value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        InRange(value, 0, int.MaxValue, name);

    public static void InRange(int value, int min, int max, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (value < min || value > max)
            Fail(value, min, max, name);
    }

    private static void Fail(int value, int min, int max, string name) =>
        throw new ArgumentOutOfRangeException(
            name,
            value,
            max == int.MaxValue ? $"Must be at least {min}." : $"Must be from {min} to {max}."
        );
}
