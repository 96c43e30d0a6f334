namespace EncodingAnalyzers.Tests;

/// <summary>Null was formatted as nothing. The fix keeps that, except where a guard has turned null away.</summary>
public class NullGuardTests
{
    [Theory]
    [InlineData("return \"id \" + a;", true)]
    [InlineData("return (a == null ? \"new\" : \"id\") + a;", true)]
    [InlineData("if (a == null) return \"id \" + a; return null;", true)]
    [InlineData("if (b || a != null) return \"id \" + a; return null;", true)]
    [InlineData("if (b && a is null) return null; return \"id \" + a;", true)]
    [InlineData("var size = b ? a.Length : 0; return \"id \" + a;", true)]
    [InlineData("if (a is null) return null; if (b) a = null; return \"id \" + a;", true)]
    [InlineData("return a == null ? \"new\" : \"id \" + a;", false)]
    [InlineData("if (b && a is not null) return \"id \" + a; return null;", false)]
    [InlineData("if (b || a is null) return null; return \"id \" + a;", false)]
    [InlineData("ArgumentNullException.ThrowIfNull(a); return \"id \" + a;", false)]
    [InlineData("var size = a.Length; return \"id \" + a;", false)]
    public async Task FixAllowsForNullWhereItCanCome(string body, bool mayBeNull)
    {
        var code = await (
            await Editor.FixOneByOneAsync(Snippet.Open($"string Run(byte[] a, bool b) {{ {body} }}"))
        ).TextAsync();

        Assert.Contains(mayBeNull ? "String(a ?? Array.Empty<byte>())" : "String(a)", code);
    }
}
