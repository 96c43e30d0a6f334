namespace EncodingAnalyzers.CodeFixes.Promises;

/// <summary>Holds every repair to the promises in docs/fixes.md. One that may break a promise is never offered.</summary>
internal static class PromiseCheck
{
    public static bool KeepsPromises(this Repair repair)
    {
        if (repair.IsWithheld || repair.Edits.Count == 0)
            return false;
        if (!Accounting.CoversAllThatIsRemoved(repair))
            return false;
        if (!repair.Moves.All(move => Steadiness.Allows(repair, move)))
            return false;
        if (EditsExpressionTree(repair))
            return false;
        if (!repair.Ends.All(repair.Changes))
            return false;

        if (repair.Effect >= Effect.Resizes && Widths.AreCountedOn(repair))
            return false;

        return repair.Effect < Effect.Respells || !Spellings.AreCountedOn(repair);
    }

    /// <summary>Something translates such a tree, to SQL for one, and would not know the calls that a fix puts in.</summary>
    private static bool EditsExpressionTree(Repair repair) =>
        repair.Site.Operation is not ILiteralOperation
        && repair.Results.Append(repair.Site.Operation).Any(IsInExpressionTree);

    private static bool IsInExpressionTree(IOperation place) =>
        place.Ancestors().Any(parent => parent.Type.Inherits(Types.Expression));
}
