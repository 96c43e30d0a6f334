using System.Text;

public static class Subject
{
    public static byte[] Encode(string text) => Encoding.GetEncoding("us-ascii", EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback).GetBytes(text);
}
