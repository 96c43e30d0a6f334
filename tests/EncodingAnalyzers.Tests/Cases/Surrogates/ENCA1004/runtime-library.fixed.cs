using System;
using System.Collections.Generic;
using System.Linq;
using EncodingAnalyzers.Runtime;

public static class Subject
{
    public static string Clip(string text, int max) => text.TruncateChars(max);

    public static IEnumerable<string> Pieces(string text, int size) => text.ChunkByChars(size);
}
