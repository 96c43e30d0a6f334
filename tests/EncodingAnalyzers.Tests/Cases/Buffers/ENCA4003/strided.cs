using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

public static class Subject
{
    public static IEnumerable<string> Pieces(string text, int size)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        for (var at = 0; at < bytes.Length; at += size) yield return {|ENCA4003:Encoding.UTF8.GetString(bytes, at, Math.Min(size, bytes.Length - at))|};
    }
}
