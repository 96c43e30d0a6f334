namespace EncodingAnalyzers.Tests;

/// <summary>A bulk fix does not write a stored value another way, unless it is told to.</summary>
public class StoredValueTests
{
    private const string Hash = "static string Hash(byte[] data) => Encoding.UTF8.GetString(SHA256.HashData(data));";

    private const string Types = """
        public class User { public string Name { get; set; } public string Secret { get; set; } }
        public class Row { public string Secret { get; set; } }
        public class DbSet<T> { }
        public class Shop { public DbSet<Row> Rows { get; set; } }
        public interface IUserRepository { void Add(User user); string SecretOf(string name); }
        public interface IMemoryCache { void Set(string key, object value); }
        """;

    public static TheoryData<string> Stores =>
        new()
        {
            "void Go(byte[] a) => File.WriteAllText(\"f\", Hash(a), Encoding.UTF8);",
            "void Go(byte[] a) => File.WriteAllBytes(\"f\", Encoding.UTF8.GetBytes($\"me:{Hash(a)}\"));",
            "void Go(byte[] a) { using var w = new StreamWriter(\"f\", false, Encoding.UTF8); w.WriteLine(Hash(a)); }",
            "void Go(byte[] a) { using var f = File.Create(\"f\"); Put(f, a); } void Put(Stream s, byte[] a) => new BinaryWriter(s, Encoding.UTF8).Write(Hash(a));",
            "void Go(byte[] a) => File.WriteAllBytes(\"f\", System.Text.Json.JsonSerializer.SerializeToUtf8Bytes(new User { Secret = Hash(a) }));",
            "List<string> all = []; void Go(byte[] a) => all.Add(Hash(a)); void Save() => File.WriteAllLines(\"f\", all, Encoding.UTF8);",
            "void Go(System.Data.IDbDataParameter p, byte[] a) => p.Value = Hash(a);",
            "void Go(Row row, byte[] a) => row.Secret = Hash(a);",
            "void Go(IUserRepository users, byte[] a) { var user = new User(); user.Secret = Hash(a); users.Add(user); }",
            "Cookie Go(byte[] a) => new Cookie(\"me\", Hash(a));",
            "void Go(IMemoryCache all, byte[] a) => all.Set(Hash(a), a);",
            "bool Go(byte[] a) => File.ReadAllText(\"f\", Encoding.UTF8) == Hash(a);",
            "bool Go(IUserRepository users, byte[] a) => Check(users.SecretOf(\"me\"), a); bool Check(string saved, byte[] a) => saved == Hash(a);",
            "bool Go(byte[] a) => Same(File.ReadAllText(\"f\", Encoding.UTF8), Hash(a)); bool Same(string x, string y) => x == y;",
        };

    [Theory]
    [MemberData(nameof(Stores))]
    public async Task BulkFixSkipsAStoredValueUnlessToldOtherwise(string use)
    {
        var project = Snippet.Open($"{Hash} public {use}", Types);
        var finding = Assert.Single(await project.FindingsAsync());

        Assert.Equal(await project.TextAsync(), await (await Editor.FixAllAsync(project)).TextAsync());
        Assert.EndsWith("(changes stored values)", (await Editor.ActionsAsync(project, finding))[0].Title);
        Assert.Empty(
            await Editor.AnalyzeAsync(await Editor.FixAllAsync(project.WithOptions("encoding_analyzers.fix_all = all")))
        );
    }

    [Theory]
    [InlineData("void Go(byte[] a) => Console.WriteLine(Hash(a));")]
    [InlineData("HashSet<string> seen = []; public bool Go(byte[] a) => seen.Add(Hash(a));")]
    [InlineData("bool Go(byte[] a, byte[] b) => Hash(a) == Hash(b);")]
    [InlineData(
        "bool Go(byte[] a, byte[] b) => Same(Hash(a), Hash(b)) && Same(File.ReadAllText(\"f\", Encoding.UTF8), \"on\"); bool Same(string x, string y) => x == y;"
    )]
    [InlineData("string Go() => Hash(File.ReadAllBytes(\"f\"));")]
    public async Task BulkFixTakesAValueThatIsNotSeenToBeStored(string use)
    {
        var project = Snippet.Open($"{Hash} public {use}", Types);

        Assert.Single(await project.FindingsAsync());
        Assert.Empty(await Editor.AnalyzeAsync(await Editor.FixAllAsync(project)));
    }

    [Fact]
    public async Task CheckStaysWhileTheSavingStays()
    {
        var project = Snippet.Open(
            "void Save(string password) => File.WriteAllBytes(\"f\", SHA256.HashData(Encoding.ASCII.GetBytes(password)));",
            "public class Door { public bool Opens(string password, byte[] saved) => saved.SequenceEqual(SHA256.HashData(Encoding.ASCII.GetBytes(password))); }"
        );

        Assert.Equal(2, (await project.FindingsAsync()).Length);
        Assert.Equal(2, (await Editor.AnalyzeAsync(await Editor.FixAllAsync(project))).Length);
    }

    [Fact]
    public async Task StoreInAnotherProjectIsSeen()
    {
        var library = Snippet
            .Open(Hash)
            .WithApplication("class App { void Go(byte[] a) => System.IO.File.WriteAllText(\"f\", Subject.Hash(a)); }");

        Assert.Equal(await library.TextAsync(), await (await Editor.FixAllAsync(library)).TextAsync());
    }
}
