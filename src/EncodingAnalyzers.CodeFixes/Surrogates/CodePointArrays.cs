namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Makes a method that measures and indexes some strings do so with arrays of their code points.</summary>
internal sealed class CodePointArrays(Repair repair, IBlockOperation body, IOperation[] texts)
{
    private readonly VariableAccesses accesses = repair.Site.Inquiry.Program.AccessesAround(body);

    public bool Apply()
    {
        if (!texts.All(text => text is IParameterReferenceOperation && text.Type.IsString()))
            return false;

        var reads = texts.SelectMany(text => accesses.Reads(text.Variable()!)).ToList();
        var converted = reads.Where(IsMeasuredOrIndexed).ToList();
        var first = body.Operations.FirstOrDefault(statement => converted.Any(read => read.IsWithin(statement)));
        if (first is null)
            return false;

        // Ahead of that statement the texts may be checked, trimmed or folded in any way.
        var start = first.Syntax.SpanStart;
        var writes = texts.SelectMany(text => accesses.Writes(text.Variable()!));
        if (writes.Any(write => write.Store.Syntax.SpanStart >= start))
            return false;
        if (!reads.Except(converted).All(read => read.Syntax.SpanStart < start || IsOnlyTested(read)))
            return false;

        var declarations = texts.Select(text => Convert(text.Variable()!, converted, first.Syntax));
        repair.InsertStatementBefore(
            (StatementSyntax)first.Syntax,
            string.Join(first.Syntax.Separator(), declarations)
        );
        return converted.All(GivesComparedUnits);
    }

    private static bool IsMeasuredOrIndexed(IOperation read) =>
        read.WithConversions().Parent switch
        {
            IForEachLoopOperation => true,
            IConditionalAccessOperation access => access.WhenNotNull.AsLengthOf() is not null,
            var use => use.AsLengthOf() == read || (use.AsElementAccess() is not null && use!.Type.IsChar()),
        };

    private bool GivesComparedUnits(IOperation read)
    {
        var use = read.WithConversions().Parent!;
        if (use is not IForEachLoopOperation { Syntax: ForEachStatementSyntax syntax, Locals: [var unit] })
            return !use.Type.IsChar() || IsOnlyCompared(use);

        if (!syntax.Type.IsVar)
            repair.Replace(syntax.Type, "int");
        return accesses.Reads(unit).All(IsOnlyCompared);
    }

    private static bool IsOnlyTested(IOperation read)
    {
        var use = new Use(new(read.WithConversions()));
        return use.IsTest() || use.Consumer.Uses(Apis.TestsForNoText) || use.Consumer is INameOfOperation;
    }

    private string Convert(ISymbol text, List<IOperation> reads, SyntaxNode at)
    {
        var name = repair.FreshName($"{text.Name}Points", at);
        foreach (var read in reads.Where(read => read.Variable().IsSameAs(text)))
        {
            repair.Drop(read);
            repair.Replace(read.Syntax, name);
        }

        return $"var {name} = {Helper(at).NameAt(repair, at)}({text.Name});";
    }

    /// <summary>A code point can stand for a char only where it is held against another.</summary>
    private bool IsOnlyCompared(IOperation unit)
    {
        if (unit.WithConversions().Parent is IBinaryOperation test && test.IsComparison())
            return IsUnitOfTexts(test.OtherOperand(unit.WithConversions()));
        if (unit.Parent?.Parent is not IVariableDeclaratorOperation { Symbol: var local } declarator)
            return false;
        if (declarator.Syntax.Parent is not VariableDeclarationSyntax { Variables.Count: 1 } declaration)
            return false;

        if (!declaration.Type.IsVar)
            repair.Replace(declaration.Type, "int");
        return accesses.Writes(local).Count == 1 && accesses.Reads(local).All(IsOnlyCompared);
    }

    private bool IsUnitOfTexts(IOperation value) =>
        repair.Site.Inquiry.WalksOf(new(value.WithoutConversions())) is [var walk]
        && texts.Any(text => text.Variable().IsSameAs(walk.Text.Operation.WithoutConversions().Variable()));

    /// <summary>Null stays null, so that the method deals with it where it did before.</summary>
    private HelperMethod Helper(SyntaxNode at)
    {
        var isAnnotated = repair.ModelAt(at).GetNullableContext(at.SpanStart).AnnotationsEnabled();
        return new(
            "ToCodePoints",
            $"private static int[] ToCodePoints(string{(isAnnotated ? "?" : "")} text)",
            "{",
            "    if (text == null)",
            "    {",
            $"        return null{(isAnnotated ? "!" : "")};",
            "    }",
            "",
            $"    var points = new {repair.Type("System.Collections.Generic.List", at)}<int>(text.Length);",
            "    var at = 0;",
            "    while (at < text.Length)",
            "    {",
            "        var isPair = char.IsSurrogatePair(text, at);",
            "        points.Add(isPair ? char.ConvertToUtf32(text, at) : text[at]);",
            "        at += isPair ? 2 : 1;",
            "    }",
            "",
            "    return points.ToArray();",
            "}"
        );
    }
}
