using System;
using System.Security.Cryptography;
using System.Text;

public sealed class OneToOne : Encoding
{
    public override int GetByteCount(char[] chars, int index, int count) => count;

    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) => throw new NotSupportedException();

    public override int GetCharCount(byte[] bytes, int index, int count) => count;

    public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex)
    {
        Array.Copy(bytes, byteIndex, chars, charIndex, byteCount);
        return byteCount;
    }

    public override int GetMaxByteCount(int charCount) => charCount;

    public override int GetMaxCharCount(int byteCount) => byteCount;
}

public static class Subject
{
    private static readonly Encoding Carrier = new OneToOne();

    public static string Stamp(byte[] page) => Carrier.GetString(SHA256.Create().ComputeHash(page));

    public static string Stamp(byte[] page, OneToOne carrier) => carrier.GetString(SHA256.Create().ComputeHash(page));
}
