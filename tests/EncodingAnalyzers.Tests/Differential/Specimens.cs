using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using static EncodingAnalyzers.Tests.Harness.Probe;

namespace EncodingAnalyzers.Tests.Differential;

/// <summary>At least one specimen for each fix, each with what a right result is.</summary>
internal static class Specimens
{
    public static IReadOnlyList<Specimen> All { get; } = [.. Surrogates(), .. Binary(), .. Charset(), .. Buffers()];

    private static IEnumerable<Specimen> Surrogates() =>
        [
            new("ENCA1001 query", "return text.All(char.IsLetter);", Gives(input => input.Runes.All(Rune.IsLetter))),
            new(
                "ENCA1001 loop",
                "var kept = new StringBuilder(); foreach (var c in text) { if (char.IsLetter(c)) kept.Append(c); } return kept.ToString();",
                Gives(input => string.Concat(input.Runes.Where(Rune.IsLetter)))
            ),
            new(
                "ENCA1001 limit",
                "var kept = new StringBuilder(); foreach (var c in text) { if (char.IsLetter(c)) kept.Append(c); if (kept.Length == 3) break; } return kept.ToString();",
                (input, result) =>
                    result.Length <= 3
                    && string.Concat(input.Runes.Where(Rune.IsLetter)).StartsWith(result, StringComparison.Ordinal)
            )
            {
                IsAwkward = true,
            },
            new(
                "ENCA1002 sum",
                "var sum = 0; foreach (var c in text) { if (char.IsDigit(c)) sum += c - '0'; } return sum;",
                Gives(input => input.Text.Where(char.IsAsciiDigit).Sum(digit => digit - '0'))
            ),
            new(
                "ENCA1003 reversal",
                "return new string(text.Reverse().ToArray());",
                Gives(input => string.Concat(input.Runes.Reverse()))
            )
            {
                UsesLibrary = true,
            },
            new("ENCA1004 head", "return text.Length > max ? text.Substring(0, max) : text;", IsHead)
            {
                UsesLibrary = true,
            },
            new("ENCA1004 clamp", "return text[..Math.Min(text.Length, max)];", IsHead) { UsesLibrary = true },
            new("ENCA1004 take", "return new string(text.Take(max).ToArray());", IsHead),
            new(
                "ENCA1004 tail",
                "return text.Length > max ? text.Substring(text.Length - max) : text;",
                (input, result) =>
                    IsWellFormed(result)
                    && input.Text.EndsWith(result, StringComparison.Ordinal)
                    && Fills(input, result)
            ),
            new(
                "ENCA1004 column",
                "return text.Length > max ? text.Substring(0, max) : text.PadRight(max);",
                (input, result) => IsWellFormed(result) && result.Length == input.Max
            ),
            new(
                "ENCA1004 rest",
                """var rest = text.Length > max ? text.Substring(max) : ""; if (text.Length <= max) return text; return text.Substring(0, max) + "|" + rest;""",
                AreWholePieces
            ),
            new(
                "ENCA1004 stride",
                """if (max < 2) return text; var pieces = new List<string>(); for (var i = 0; i < text.Length; i += max) pieces.Add(text.Substring(i, Math.Min(max, text.Length - i))); return string.Join("|", pieces);""",
                AreWholePieces
            ),
            new(
                "ENCA1005 escape",
                """var escaped = ""; foreach (var c in text) escaped += Uri.EscapeDataString(c.ToString()); return escaped;""",
                Gives(input => Uri.EscapeDataString(input.Text))
            ),
            new(
                "ENCA1005 pattern",
                """return Regex.Replace(text, @"([^\x00-\x7F])", match => "&#" + (int)match.Groups[1].Value[0] + ";");""",
                Gives(input => string.Concat(input.Runes.Select(rune => rune.IsAscii ? $"{rune}" : $"&#{rune.Value};")))
            ),
            new(
                "ENCA1006 entity",
                """var codePoint = char.ConvertToUtf32(text + " ", 0); return ((char)codePoint).ToString();""",
                Gives(input => input.Runes.Append(new(' ')).First())
            ),
            new(
                "ENCA1007 step",
                "var points = new List<int>(); for (var i = 0; i < text.Length; i++) { if (char.IsSurrogatePair(text, i)) points.Add(char.ConvertToUtf32(text[i], text[i + 1])); else points.Add(text[i]); } return string.Join(' ', points);",
                Gives(input => string.Join(' ', input.Runes.Select(rune => rune.Value)))
            ),
            new(
                "ENCA1008 distance",
                "var cells = new int[text.Length + 1, path.Length + 1]; for (var i = 0; i <= text.Length; i++) cells[i, 0] = i; for (var i = 1; i <= text.Length; i++) for (var j = 1; j <= path.Length; j++) cells[i, j] = Math.Min(Math.Min(cells[i - 1, j], cells[i, j - 1]) + 1, cells[i - 1, j - 1] + (text[i - 1] == path[j - 1] ? 0 : 1)); return cells[text.Length, 0];",
                Gives(input => input.Runes.Count())
            ),
            new(
                "ENCA1009 class",
                """return Regex.Replace(text, "[\U0001F600a]", "*");""",
                Gives(input => input.Text.Replace(Emoji, "*").Replace('a', '*'))
            ),
            new(
                "ENCA1010 formula",
                "if (text.Length < 2 || !char.IsHighSurrogate(text[0]) || !char.IsLowSurrogate(text[1])) return 0; return (text[0] - 0xD800) * 0x400 + (text[1] - 0xDC00) + 0x10000;",
                Anything
            )
            {
                IsLatent = true,
            },
        ];

    private static IEnumerable<Specimen> Binary() =>
        [
            new("ENCA2001 digest", "return Encoding.UTF8.GetString(SHA256.HashData(bytes));", SpellsDigest),
            new(
                "ENCA2002 number",
                "return Encoding.UTF8.GetString(BitConverter.GetBytes(bytes.Length - 200));",
                (input, result) => Spells(result, BitConverter.GetBytes(input.Bytes.Length - 200))
            ),
            new(
                "ENCA2003 copy",
                "var body = File.ReadAllBytes(path + \".bin\"); return Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(body));",
                Gives(input => Hex(input.Binary))
            ),
            new("ENCA2004 formatted", """return "id " + bytes;""", (input, result) => Spells(result[3..], input.Bytes)),
            new(
                "ENCA2005 digits",
                """return string.Concat(SHA256.HashData(bytes).Select(part => part.ToString("X")));""",
                SpellsDigest
            ),
            new(
                "ENCA2006 signature",
                "return Convert.ToBase64String(Encoding.UTF8.GetBytes(Convert.ToHexString(SHA256.HashData(bytes))));",
                SpellsDigest
            ),
            new(
                "ENCA2007 peek",
                "var reader = new BinaryReader(new MemoryStream(bytes)); var sum = 0; while (reader.PeekChar() != -1) sum += reader.ReadByte(); return sum;",
                Gives(input => input.Bytes.Sum(part => part))
            ),
        ];

    private static IEnumerable<Specimen> Charset() =>
        [
            new("ENCA3001 reader", "return new StreamReader(stream).ReadToEnd();", Anything) { IsLatent = true },
            new("ENCA3001 writer", "File.WriteAllText(path, text); return File.ReadAllBytes(path);", Anything)
            {
                IsLatent = true,
            },
            new("ENCA3002 bytes", "return Encoding.Default.GetBytes(text);", Anything) { IsLatent = true },
            new("ENCA3003 bytes", "return Encoding.ASCII.GetBytes(text);", Gives(input => Hex(input.Bytes))),
            new("ENCA3003 field", "return Encoding.ASCII.GetBytes(text.PadRight(40));", (input, result) =>
                result.Length == 80
            )
            {
                IsAwkward = true,
                IsLatent = true,
            },
            new(
                "ENCA3004 echo",
                "return Encoding.UTF8.GetString(Encoding.Unicode.GetBytes(text));",
                Gives(input => input.Text)
            ),
            new("ENCA3005 cast", "return text.Select(c => (byte)c).ToArray();", Gives(input => Hex(input.Bytes))),
            new(
                "ENCA3006 name",
                """return Encoding.GetEncoding("utf8").GetString(bytes ?? []);""",
                Gives(input => input.Text ?? "")
            )
            {
                ErrorOfBug = nameof(ArgumentException),
            },
            new("ENCA3007 literal", "return \"K\u00C3\u00B6ln \" + text;", Gives(input => $"Köln {input.Text}")),
            new(
                "ENCA3008 declaration",
                """return Encoding.UTF8.GetBytes("<?xml version=\"1.0\" encoding=\"utf-16\"?>" + text);""",
                Gives(input => Hex(Utf8($"<?xml version=\"1.0\" encoding=\"utf-8\"?>{input.Text}")))
            ),
            new(
                "ENCA3009 unproven",
                "Func<string> next = text.ToString; return Encoding.ASCII.GetBytes(next());",
                Gives(input => Hex(input.Bytes))
            ),
            new(
                "ENCA3010 child",
                """var start = new ProcessStartInfo("tool", text) { RedirectStandardOutput = true }; return max > 99 ? Process.Start(start).StandardOutput.ReadToEnd() : start.Arguments;""",
                Anything
            )
            {
                IsLatent = true,
            },
            new(
                "ENCA3011 page",
                "return Encoding.GetEncoding(1252).GetString([0x80]) + text;",
                Gives(input => $"€{input.Text}")
            )
            {
                ErrorOfBug = nameof(NotSupportedException),
            },
            new("ENCA3012 escape", "return text + \"ad\u200Bmin\";", Anything) { IsLatent = true },
        ];

    private static IEnumerable<Specimen> Buffers() =>
        [
            new(
                "ENCA4001 pieces",
                "var all = new StringBuilder(); var buffer = new byte[8]; int count; while ((count = stream.Read(buffer, 0, buffer.Length)) > 0) { all.Append(Encoding.UTF8.GetString(buffer, 0, count)); } return all.ToString();",
                Gives(input => input.Text)
            ),
            new(
                "ENCA4002 count",
                "var sent = new MemoryStream(); var body = Encoding.UTF8.GetBytes(text); sent.Write(body, 0, text.Length); return sent.ToArray();",
                Gives(input => Hex(input.Bytes))
            ),
            new(
                "ENCA4003 cut",
                "var encoded = Encoding.UTF8.GetBytes(text); return Encoding.UTF8.GetString(encoded, 0, Math.Min(max, encoded.Length));",
                (input, result) =>
                    input.Text.StartsWith(result, StringComparison.Ordinal)
                    && Utf8(result).Length <= input.Max
                    && Utf8(result).Length > Math.Min(input.Max, input.Bytes.Length) - 4
            )
            {
                UsesLibrary = true,
            },
            new(
                "ENCA4004 capacity",
                "var memory = new MemoryStream(); using (memory) memory.Write(Encoding.UTF8.GetBytes(text)); return Encoding.UTF8.GetString(memory.GetBuffer());",
                Gives(input => input.Text)
            ),
            new(
                "ENCA4005 file",
                "return Encoding.UTF8.GetString(File.ReadAllBytes(path));",
                Gives(input => input.Text ?? "")
            ),
            new(
                "ENCA4006 hash",
                "var memory = new MemoryStream(); using (var writer = new StreamWriter(memory, Encoding.UTF8)) writer.Write(text); return Convert.ToHexString(SHA256.HashData(memory.ToArray()));",
                (input, result) => Spells(result, SHA256.HashData(input.Bytes ?? []))
            ),
            new(
                "ENCA4007 export",
                "return new UTF8Encoding(true).GetBytes(text);",
                Gives(input => $"EFBBBF{Hex(input.Bytes)}")
            ),
        ];

    private static Func<Input, string, bool> Gives(Func<Input, object> right) =>
        (input, result) => result == Convert.ToString(right(input), CultureInfo.InvariantCulture);

    private static bool Anything(Input input, string result) => true;

    private static bool IsHead(Input input, string result) =>
        IsWellFormed(result) && input.Text.StartsWith(result, StringComparison.Ordinal) && Fills(input, result);

    private static bool Fills(Input input, string result) =>
        result.Length <= input.Max && result.Length >= Math.Min(input.Max, input.Text.Length) - 1;

    private static bool AreWholePieces(Input input, string result) =>
        IsWellFormed(result) && result.Replace("|", "") == input.Text;

    private static bool SpellsDigest(Input input, string result) => Spells(result, SHA256.HashData(input.Bytes));

    private static bool Spells(string result, byte[] bytes) =>
        result == Convert.ToBase64String(bytes ?? []) || result == Hex(bytes ?? []);
}
