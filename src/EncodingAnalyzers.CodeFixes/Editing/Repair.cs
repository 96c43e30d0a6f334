using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Editing;

/// <summary>One way to fix one finding: a title, the edits that go with it, and what they do to the result.</summary>
internal sealed partial class Repair(FixSite site, string title, Effect effect)
{
    private const long SuffixOrder = long.MinValue / 2;

    private readonly List<Edit> edits = [];
    private readonly HashSet<(SyntaxTree Tree, string Namespace)> usings = [];
    private readonly HashSet<string> newNames = [];
    private readonly HashSet<(string Type, string Name, string Code)> helpers = [];

    public FixSite Site => site;

    public string Title => ChangesStoredValues ? $"{title} (changes stored values)" : title;

    /// <summary>Names a second choice, for Fix All. Null for the main fix, whatever form it takes at a site.</summary>
    public string? Choice { get; init; }

    public IReadOnlyList<Edit> Edits => edits;

    public IEnumerable<(SyntaxTree Tree, string Namespace)> Usings => usings;

    /// <summary>The members that it adds.</summary>
    public IEnumerable<(string Type, string Name, string Code)> Helpers => helpers;

    public SemanticModel ModelAt(SyntaxNode place) => site.Solution.ModelOf(place.SyntaxTree);

    public void AddHelper(SyntaxNode place, string name, string[] lines)
    {
        var type = place.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Identifier.ValueText ?? "";
        if (helpers.Add((type, name, string.Concat(lines))) && !this.AddMember(place, lines))
            Withhold();
    }

    public void Replace(SyntaxNode node, string text) => Replace(node.SyntaxTree, node.Span, text);

    public void Replace(SyntaxToken token, string text) => Replace(token.SyntaxTree!, token.Span, text);

    /// <summary>Replaces a span, and keeps the comments in it ahead of the new text.</summary>
    public void Replace(SyntaxTree tree, TextSpan span, string text)
    {
        var trivia = tree.GetRoot().DescendantTrivia(span).Where(piece => span.Contains(piece.Span)).ToList();
        IsWithheld |= trivia.Any(piece => piece.IsDirective);
        Add(new(tree, span, string.Concat(trivia.Select(Kept)) + text));

        string Kept(SyntaxTrivia piece) =>
            piece.Kind() switch
            {
                SyntaxKind.MultiLineCommentTrivia => $"{piece} ",
                SyntaxKind.SingleLineCommentTrivia => piece
                    + Layout.NewLine(tree)
                    + Layout.IndentationAt(tree, span.End),
                _ => "",
            };
    }

    public void Replace(SyntaxTree tree, int start, int end, string text) =>
        Replace(tree, TextSpan.FromBounds(start, end), text);

    public void Remove(SyntaxTree tree, int start, int end) => Replace(tree, start, end, "");

    public void InsertBefore(SyntaxNode node, string text) =>
        edits.Add(new(node.SyntaxTree, new(node.SpanStart, 0), text, -Distance(node.Span.Length)));

    public void InsertAfter(SyntaxNode node, string text) =>
        edits.Add(new(node.SyntaxTree, new(node.Span.End, 0), text, SuffixOrder + Distance(node.Span.Length)));

    /// <summary>Inserts between nodes: outside whatever is put around the node that ends or starts there.</summary>
    public void InsertAt(SyntaxTree tree, int position, string text) =>
        edits.Add(new(tree, new(position, 0), text, (SuffixOrder / 2) + edits.Count));

    public void Wrap(SyntaxNode node, string before, string after)
    {
        InsertBefore(node, before);
        InsertAfter(node, after);
    }

    /// <summary>
    /// Turns <c>expression</c> into <c>expression.member</c>, with parentheses where they are needed.
    /// </summary>
    public void AppendMember(SyntaxNode expression, string member)
    {
        expression = expression.WithParentheses();
        if (expression.IsPrimary())
            InsertAfter(expression, $".{member}");
        else
            Wrap(expression, "(", $").{member}");
    }

    /// <summary>Takes back the edits inside a node, and returns its text with them applied.</summary>
    public string? Extract(SyntaxNode node)
    {
        var inside = edits.Where(edit => edit.Tree == node.SyntaxTree && node.Span.Contains(edit.Span)).ToList();
        edits.RemoveAll(inside.Contains);
        return Edit.Apply(node.SyntaxTree.GetText(), node.Span, inside);
    }

    /// <summary>
    /// How to spell a type at a place. Adds the <c>using</c>, or qualifies the name where the short one means something
    /// else.
    /// </summary>
    public string Type(string fullName, SyntaxNode at)
    {
        var dot = fullName.LastIndexOf('.');
        var name = fullName.Substring(dot + 1);
        var model = ModelAt(at);
        var visible = model.LookupSymbols(at.SpanStart, name: name);
        var meanings = visible.Select(symbol => (symbol as IAliasSymbol)?.Target ?? symbol);
        if (visible.Length > 0 && meanings.All(symbol => symbol is ITypeSymbol type && type.Is(fullName)))
            return name;

        if (visible.Length == 0 && site.MayAddUsings)
        {
            usings.Add((at.SyntaxTree, fullName.Substring(0, dot)));
            return name;
        }

        var outermost = model.LookupSymbols(at.SpanStart, name: fullName.Substring(0, fullName.IndexOf('.')));
        return outermost is [INamespaceSymbol { ContainingNamespace.IsGlobalNamespace: true }]
            ? fullName
            : $"global::{fullName}";
    }

    public string Spell(ITypeSymbol type, SyntaxNode at) =>
        type.WithNullableAnnotation(NullableAnnotation.None).ToMinimalDisplayString(ModelAt(at), at.SpanStart);

    /// <summary>Makes the extension methods of a type callable at a place.</summary>
    public void ImportExtensions(string typeName, SyntaxNode at)
    {
        var dot = typeName.LastIndexOf('.');
        var model = ModelAt(at);
        var visible = model.LookupNamespacesAndTypes(at.SpanStart, name: typeName.Substring(dot + 1));
        if (!visible.OfType<ITypeSymbol>().Any(type => type.Is(typeName)))
            usings.Add((at.SyntaxTree, typeName.Substring(0, dot)));
    }

    /// <summary>A name for a new variable that nothing in the member, and nothing in scope, has.</summary>
    public string FreshName(string wanted, SyntaxNode at)
    {
        var member = at.Ancestors()
            .FirstOrDefault(node => node is MemberDeclarationSyntax and not GlobalStatementSyntax);
        var scope = member ?? at.SyntaxTree.GetRoot();
        var identifiers = scope.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken));
        var taken = new HashSet<string>(identifiers.Select(token => token.ValueText));
        return Members.NumberedNames(wanted).First(name => !taken.Contains(name) && newNames.Add(name));
    }

    /// <summary>
    /// Where insertions meet, the one around the larger node goes further out, and then the later one.
    /// </summary>
    private long Distance(int nodeLength) => ((long)nodeLength << 20) + edits.Count;

    private void Add(Edit edit)
    {
        if (!edits.Any(edit.IsSameAs))
            edits.Add(edit);
    }
}
