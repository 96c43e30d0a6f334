namespace EncodingAnalyzers.Runtime;

/// <summary>Undoes the garbling of UTF-8 that was read as Latin-1 or as one of the Windows code pages 1250 to 1258.</summary>
public static class Mojibake
{
    /// <summary>Repairs text that was garbled up to four times over. Text that may be sound is left alone, and so is a lone surrogate.</summary>
    /// <param name="text">The text.</param>
    /// <param name="repaired">The repaired text, or <paramref name="text"/> itself when the result is false.</param>
    /// <returns>Whether anything was repaired.</returns>
    public static bool TryRepair(string text, out string repaired)
    {
        repaired = Ungarbler.Repair(Require.NotNull(text));
        return repaired != text;
    }
}
