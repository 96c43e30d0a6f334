// targets: net10.0
// references: aspnetcore
// repaired: Subject.OnStack("é") == 2 && Subject.Pooled(new string('é', 16)) == 32 && Subject.Small(new string('é', 64)) == 128
// repaired: new Microsoft.AspNetCore.Http.DefaultHttpContext().Response is var reply && Subject.Reply(reply, "é").IsCompleted && reply.ContentLength == 2
using System;
using System.Buffers;
using System.Text;
using System.Threading.Tasks;

public static class Subject
{
    public static int OnStack(ReadOnlySpan<char> text)
    {
        Span<byte> bytes = stackalloc byte[{|ENCA4002:text.Length|}];
        return Encoding.UTF8.GetBytes(text, bytes);
    }

    public static int Pooled(string text) => Encoding.UTF8.GetBytes(text, ArrayPool<byte>.Shared.Rent({|ENCA4002:text.Length|}));

    public static int Small(string text)
    {
        var bytes = {|ENCA4002:text.Length|} <= 64 ? stackalloc byte[64] : new byte[text.Length];
        return Encoding.UTF8.GetBytes(text, bytes);
    }

    public static Task Reply(Microsoft.AspNetCore.Http.HttpResponse response, string json)
    {
        response.ContentLength = {|ENCA4002:json.Length|};
        return Microsoft.AspNetCore.Http.HttpResponseWritingExtensions.WriteAsync(response, json);
    }
}
