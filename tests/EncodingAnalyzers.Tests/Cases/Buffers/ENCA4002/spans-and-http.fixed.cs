using System;
using System.Buffers;
using System.Text;
using System.Threading.Tasks;

public static class Subject
{
    public static int OnStack(ReadOnlySpan<char> text)
    {
        Span<byte> bytes = stackalloc byte[Encoding.UTF8.GetByteCount(text)];
        return Encoding.UTF8.GetBytes(text, bytes);
    }

    public static int Pooled(string text) => Encoding.UTF8.GetBytes(text, ArrayPool<byte>.Shared.Rent(Encoding.UTF8.GetByteCount(text)));

    public static int Small(string text)
    {
        var bytes = Encoding.UTF8.GetByteCount(text) <= 64 ? stackalloc byte[64] : new byte[Encoding.UTF8.GetByteCount(text)];
        return Encoding.UTF8.GetBytes(text, bytes);
    }

    public static Task Reply(Microsoft.AspNetCore.Http.HttpResponse response, string json)
    {
        response.ContentLength = Encoding.UTF8.GetByteCount(json);
        return Microsoft.AspNetCore.Http.HttpResponseWritingExtensions.WriteAsync(response, json);
    }
}
