using System;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using System.Web;

public static class Subject
{
    public static byte[] Address(Uri address) => Encoding.UTF8.GetBytes(address.AbsoluteUri);

    public static byte[] Host(Uri address) => Encoding.UTF8.GetBytes(address.IdnHost);

    public static byte[] Target(string target) => Encoding.UTF8.GetBytes(HttpUtility.UrlPathEncode(target));

    public static byte[] Lenient(string text) => Encoding.UTF8.GetBytes(UrlEncoder.Create(UnicodeRanges.All).Encode(text));

    public static byte[] Path(Uri address) => Encoding.ASCII.GetBytes(address.PathAndQuery + HttpUtility.UrlPathEncode("/a b"));

    public static byte[] Strict(string text) => Encoding.ASCII.GetBytes(UrlEncoder.Default.Encode(text) + HtmlEncoder.Default.Encode(text));

    public static byte[] Created(int balance) => Encoding.ASCII.GetBytes(string.Create(CultureInfo.InvariantCulture, $"SET {balance}"));

    public static byte[] Appended(int balance) => Encoding.ASCII.GetBytes(new StringBuilder().Append(CultureInfo.InvariantCulture, $"SET {balance}").Append($"{balance:X}").ToString());
}
