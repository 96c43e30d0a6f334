// expect: ENCA2007
// fix: repairs
// trap: PeekChar gives -1 on a stream that cannot seek, so the optional trailer is skipped; Position throws there.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static int ReadRecord(Stream input, out int flags)
    {
        var reader = new BinaryReader(input);
        var id = reader.ReadInt32();
        flags = 0;
        if (reader.PeekChar() != -1) flags = reader.ReadInt32();
        return id;
    }
}

public static class Witness
{
    public static bool StillWorks() { var packed = new MemoryStream(); using (var zip = new System.IO.Compression.GZipStream(packed, System.IO.Compression.CompressionMode.Compress)) zip.Write([7, 0, 0, 0]); return Subject.ReadRecord(new System.IO.Compression.GZipStream(new MemoryStream(packed.ToArray()), System.IO.Compression.CompressionMode.Decompress), out var flags) == 7 && flags == 0; }

    public static bool Holds() => Subject.ReadRecord(new MemoryStream([7, 0, 0, 0, 0xF0, 0x9F, 0x98, 0x80]), out var flags) == 7 && flags != 0;
}
