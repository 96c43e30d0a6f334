// expect: ENCA2004
// fix: repairs
// trap: The array is an optional property, and null was appended as nothing.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public sealed class Row
    {
        public int Id { get; set; }
        public byte[] Version { get; set; }
    }

    public static string Describe(Row row) => new StringBuilder().Append(row.Id).Append(row.Version == null ? " (new)" : "@").Append(row.Version).ToString();
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Describe(new() { Id = 4 }) == "4 (new)";

    public static bool Holds() => Subject.Describe(new() { Version = [1] }) != Subject.Describe(new() { Version = [2] });
}
