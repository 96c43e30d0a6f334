namespace EncodingAnalyzers.Tests;

public class DescribedApiTests
{
    private const string Library = """
        namespace Shop
        {
            public interface IVault { /*BinaryData*/ byte[] Seal(string secret); }
            public class Vault : IVault { public byte[] Seal(string secret) => new byte[0]; }
            public class Card { /*AsciiText*/ public string Token { get; set; } }
            /*RejectsBom*/ public class Terminal : System.IO.MemoryStream { }
            public static class Printer { /*RejectsBom*/ public static void Print(byte[] job) { } }
        }
        class BinaryDataAttribute : System.Attribute { }
        class AsciiTextAttribute : System.Attribute { }
        class RejectsBomAttribute : System.Attribute { }
        """;

    private const string Uses = """
        using System.IO; using System.Text; using Shop;
        public class Subject
        {
            public string Sealed(Vault vault) => Encoding.UTF8.GetString(vault.Seal("a"));
            public byte[] Signed(Card card) => System.Security.Cryptography.SHA256.HashData(Encoding.ASCII.GetBytes(card.Token));
            public TextWriter Open(Terminal terminal) => new StreamWriter(terminal, Encoding.UTF8);
            public void Print()
            {
                var job = new MemoryStream();
                using (var writer = new StreamWriter(job, Encoding.UTF8)) writer.Write("a");
                Printer.Print(job.ToArray());
            }
        }
        """;

    private static readonly string[] Described = ["ENCA2002", "ENCA4006", "ENCA4006"];

    [Fact]
    public async Task UndescribedApisGiveOtherFindings() => Assert.Equal(["ENCA3003"], await IdsAsync(Open(Library)));

    [Fact]
    public async Task AttributesAreMatchedByName() =>
        Assert.Equal(Described, await IdsAsync(Open(Library.Replace("/*", "[").Replace("*/", "]"))));

    [Theory]
    [InlineData(
        "BinaryData M:Shop.IVault.Seal(System.String)\nAsciiText P:Shop.Card.Token\nRejectsBom T:Shop.Terminal\nRejectsBom M:Shop.Printer.Print\n"
    )]
    [InlineData(
        "\uFEFF# ours\r\n\r\n\tbinarydata\tM:Shop.Vault.Seal # sealed\r\nAsciiText  P:Shop.Card.Token  \r\nRejectsBom T:Shop.Terminal optional\rRejectsBom T:Gone.Away optional\r\nRejectsBom M:Shop.Printer.Print( System.Byte[] )"
    )]
    public async Task FileDescribesCodeWithoutAttributes(string lines) =>
        Assert.Equal(Described, await IdsAsync(WithFile(lines)));

    [Theory]
    [InlineData("Binary M:Shop.Vault.Seal", "starts with 'Binary'; start it with BinaryData, AsciiText, RejectsBom")]
    [InlineData("BinaryData", "has no documentation id")]
    [InlineData("BinaryData Shop.Vault.Seal", "has no documentation id")]
    [InlineData("BinaryData T:Shop.Vault", "names a type")]
    [InlineData("BinaryData M:Shop.Vault.Sael", "names 'M:Shop.Vault.Sael', which this project cannot see")]
    [InlineData("BinaryData M:Shop.Vault.Seal(`9{[", "cannot see")]
    [InlineData("BinaryData M:.", "cannot see")]
    public async Task BadLineIsReportedAndTheOthersStillCount(string line, string problem)
    {
        var finding = Assert.Single(await Editor.AnalyzeAsync(WithFile($"AsciiText P:Shop.Card.Token\n{line}\n")));

        Assert.StartsWith("/src/EncodingAnalyzers.apis.txt(2,1): warning ENCA0001:", finding.ToString());
        Assert.Contains(problem, finding.ToString());
    }

    private static Project Open(string library) =>
        Target.Net10.Open(Uses).Project.AddDocument("Library.cs", library).Project;

    private static Project WithFile(string lines) =>
        Open(Library)
            .AddAdditionalDocument("EncodingAnalyzers.apis.txt", lines, filePath: "/src/EncodingAnalyzers.apis.txt")
            .Project;

    private static async Task<IEnumerable<string>> IdsAsync(Project project) =>
        (await Editor.AnalyzeAsync(project)).Select(finding => finding.Id);
}
