using System;
using System.Collections.Generic;
using System.Linq;
using EncodingAnalyzers.Runtime;

public static class Subject
{
    public static string Clip(string text, int max) => text.Substring(0, text.PreviousRuneBoundary(Math.Min(max, text.Length)));

    public static IEnumerable<string> Pieces(string text, int size) => text.ChunkByChars(size);
}
