namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Answers: how is a document encoded that saves itself to a stream? Its declaration decides.</summary>
internal static class SavedXml
{
    /// <summary>Whether the call saves a document or an element, and writes the BOM of UTF-8 first.</summary>
    public static bool SavesUtf8Bom(this Inquiry inquiry, Call save, Frame? frame = null)
    {
        if (!save.Is(Apis.XmlSave))
            return false;

        // LINQ to XML has a BOM by default, and XmlDocument only where it declares UTF-8.
        var declared = inquiry.DeclaredEncodings(save, frame);
        if (declared.Count == 0)
            return save.Method.ContainingType.Is(Types.AnyOfXmlLinq);

        return declared.All(name => inquiry.MeansUtf8(name, save));
    }

    /// <summary>Whether the call saves a document that declares an encoding which is not known to be UTF-8.</summary>
    public static bool SavesOtherEncoding(this Inquiry inquiry, Call save, Frame? frame) =>
        save.Is(Apis.XmlSave) && inquiry.DeclaredEncodings(save, frame).Any(name => !inquiry.MeansUtf8(name, save));

    private static bool MeansUtf8(this Inquiry inquiry, string? name, Call save)
    {
        if (name is null)
            return false;
        if (KnownEncodings.OfName(name) == EncodingKind.Utf8)
            return true;

        // XDocument falls back on its default for a name that it cannot look up, where XmlDocument throws.
        return save.Method.ContainingType.Is(Types.AnyOfXmlLinq) && !EncodingNames.Exists(name);
    }

    /// <summary>The names that the document is seen to be given, with a null for one that is not constant.</summary>
    private static List<string?> DeclaredEncodings(this Inquiry inquiry, Call save, Frame? frame)
    {
        if (!save.Is(Apis.DeclaredXmlSave) || save.Instance is not { } document)
            return [];

        var origins = inquiry.OriginsOf(new(document, frame)).OfType<Value>();
        var places = origins.SelectMany(origin =>
            inquiry.PlacesOf(origin).Concat(InitializedIn(origin)).Prepend(origin)
        );
        return [.. places.SelectMany(inquiry.DeclaredAt).Where(name => name is not "")];
    }

    private static IEnumerable<Value> PlacesOf(this Inquiry inquiry, Value document) =>
        ForwardTrace
            .From(inquiry, document, aliasesOnly: true)
            .Where(use => use.IsSubject)
            .Select(use => use.Value.With(use.Consumer!));

    private static IEnumerable<Value> InitializedIn(Value document) =>
        (document.Operation as IObjectCreationOperation)
            ?.Initializer?.Initializers.OfType<IAssignmentOperation>()
            .Select(store => document.With(store.Target))
        ?? [];

    private static IEnumerable<string?> DeclaredAt(this Inquiry inquiry, Value place)
    {
        if (place.Operation.Uses(Apis.XmlDeclarationOfDocument))
            return inquiry.DeclaredThrough(place);
        if (Call.From(place.Operation) is not { } call)
            return [];
        if (call.Is(Apis.XmlDeclarationMakers))
            return call.Argument(Parameters.Encoding) is { } name ? [inquiry.NameIn(place.With(name))] : [];
        if (call.Is(Apis.XmlParsing))
            return inquiry.DeclaredInMarkup(place.With(call.Argument(0)!));

        var declaration = call.Argument(Parameters.Declaration);
        return declaration is null ? [] : inquiry.DeclaredByObject(place.With(declaration));
    }

    /// <summary>A store into <c>document.Declaration</c>, or into its <c>Encoding</c>.</summary>
    private static IEnumerable<string?> DeclaredThrough(this Inquiry inquiry, Value property)
    {
        if (Write.To(property.Operation)?.Assigned is { } declaration)
            return inquiry.DeclaredByObject(property.With(declaration));
        if (property.Operation.Parent is not { } member || !member.Uses(Apis.EncodingProperty))
            return [];

        return Write.To(member)?.Assigned is { } name ? [inquiry.NameIn(property.With(name))] : [];
    }

    private static IEnumerable<string?> DeclaredByObject(this Inquiry inquiry, Value declaration) =>
        inquiry
            .OriginsOf(declaration)
            .Select(origin =>
                Call.From(origin?.Operation)?.Argument(Parameters.Encoding) is { } name
                    ? inquiry.NameIn(origin!.With(name))
                    : null
            );

    private static IEnumerable<string?> DeclaredInMarkup(this Inquiry inquiry, Value markup) =>
        inquiry
            .PrefixesOf(markup)
            .Where(start => start.StartsWith(Markers.XmlDeclarationStart, StringComparison.Ordinal))
            .Select(start => DeclaredCharsets.InMarkup(start)?.Value ?? "");

    /// <summary>Empty where the declaration names no encoding.</summary>
    private static string? NameIn(this Inquiry inquiry, Value name) =>
        name.Operation.IsNull()
            ? ""
            : name.Operation.TextConstant() ?? inquiry.SoleOriginOf(name)?.Operation.TextConstant();
}
