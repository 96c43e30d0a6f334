namespace EncodingAnalyzers.Runtime.Tests;

public sealed class TextFileTests : IDisposable
{
    private static readonly string[] Texts =
    [
        "a",
        "id;name\r\n1;Zoë\n2;Åsa\rlast",
        "привет мир\n",
        "日本語の一文です。\n二行目 😀\n",
        "😀 ok",
        "مرحبا بالعالم",
    ];

    private static readonly string[] Boms = ["", "\uFEFF"];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("text-file-");

    public static IEnumerable<object[]> SavedForms =>
        from label in "utf-8 utf-16 utf-16be utf-32 utf-32be".Split(' ')
        from bom in Boms
        from text in Texts
        select new object[] { label, bom, text };

    private string FilePath => Path.Combine(folder.FullName, "notes.txt");

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [MemberData(nameof(SavedForms))]
    public void ReadsAndWritesBackTheSameWay(string label, string bom, string text)
    {
        var encoding = TextEncodings.Resolve(label);
        File.WriteAllBytes(FilePath, encoding.GetBytes(bom + text));

        var file = TextFile.Read(FilePath, TextEncodings.Resolve("1252"));
        Assert.Equal((text, encoding.CodePage, bom != ""), (file.Text, file.Encoding.CodePage, file.HasBom));
        file.Save(FilePath);
        Assert.Equal(encoding.GetBytes(bom + text), File.ReadAllBytes(FilePath));
        file.WithText(text + "é").Save(FilePath);
        Assert.Equal(encoding.GetBytes(bom + text + "é"), File.ReadAllBytes(FilePath));
    }

    [Theory]
    [InlineData("", "", 65001)]
    [InlineData("EFBBBF", "", 65001)]
    [InlineData("EFBBBFEFBBBF", "\uFEFF", 65001)]
    [InlineData("61006263", "a\0bc", 65001)]
    [InlineData("616263640A00", "abcd\n\0", 65001)]
    [InlineData("FFFE00006100", "\0a", 1200)]
    [InlineData("636166E980", "café€", 1252)]
    public void EdgeCasesKeepTheirBytes(string hex, string text, int codePage)
    {
        var file = TextFile.Decode(Convert.FromHexString(hex), TextEncodings.Resolve("1252"));

        Assert.Equal((text, codePage), (file.Text, file.Encoding.CodePage));
        Assert.Equal(hex, Convert.ToHexString(file.WithText("other").WithText(text).ToBytes()));
    }

    [Fact]
    public void AmbiguousFileNamesTheOffsetAndWhatToPass()
    {
        File.WriteAllBytes(FilePath, [0x63, 0x61, 0x66, 0xE9, 0x21]);

        var error = Assert.Throws<TranscodingException>(() => TextFile.Read(FilePath));

        Assert.Equal(3, error.ByteOffset);
        Assert.All(["notes.txt", "E9 at offset 3", "fallback"], part => Assert.Contains(part, error.Message));
    }

    [Fact]
    public void DamagedOrUnfittingBytesAreNeverReplaced()
    {
        Assert.Contains(
            "damaged",
            Assert
                .Throws<TranscodingException>(() => TextFile.Decode([0xEF, 0xBB, 0xBF, 0xE9], Encoding.Latin1))
                .Message
        );
        Assert.Equal(
            1,
            Assert.Throws<TranscodingException>(() => TextFile.Decode([0x61, 0xE9], Encoding.ASCII)).ByteOffset
        );
    }

    [Fact]
    public async Task FailedSaveLeavesTheOldFileAndNothingElse()
    {
        File.WriteAllBytes(FilePath, [0xE9]);
        var file = await TextFile.ReadAsync(FilePath, Encoding.Latin1);

        Assert.Equal(
            "U+0153 at index 1 does not exist in iso-8859-1.",
            Assert.Throws<TranscodingException>(() => file.WithText("cœur").Save(FilePath)).Message
        );
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            file.WithText("new").SaveAsync(FilePath, new CancellationToken(canceled: true))
        );
        Assert.ThrowsAny<IOException>(() => file.Save(folder.CreateSubdirectory("taken").FullName));

        Assert.Equal([0xE9], File.ReadAllBytes(FilePath));
        Assert.Equal([FilePath], Directory.GetFiles(folder.FullName));
    }

    [Fact]
    public async Task SaveKeepsPermissionsAndLinks()
    {
        await TextFile.Decode("old"u8).SaveAsync(FilePath);
        Assert.Equal("old", File.ReadAllText(FilePath));
        if (OperatingSystem.IsWindows())
            return;

        const UnixFileMode mode =
            UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute | UnixFileMode.GroupWrite;
        File.SetUnixFileMode(FilePath, mode);
        var link = File.CreateSymbolicLink(Path.Combine(folder.FullName, "link"), FilePath).FullName;
#if TESTS_NETSTANDARD_BUILD
        Assert.Contains("symbolic link", Assert.Throws<IOException>(() => TextFile.Read(link).Save(link)).Message);
        TextFile.Read(link).WithText("new").Save(FilePath);
#else
        TextFile.Read(link).WithText("new").Save(link);
#endif
        Assert.Equal(
            ("new", mode, FilePath),
            (File.ReadAllText(FilePath), File.GetUnixFileMode(FilePath), new FileInfo(link).LinkTarget)
        );
    }
}
