using System;
using static System.Char;
using static System.IO.File;
using static System.Text.Encoding;
using Charset = System.Text.Encoding;
using Digest = System.Security.Cryptography.SHA1;

var letters = 0;
foreach (var c in "\U00020BB7\u7530 1")
{
    if (IsLetter(c)) letters++;
}

var path = System.IO.Path.GetTempFileName();
WriteAllText(path, "\u00E9");
Console.WriteLine(letters);
Console.WriteLine(UTF8.GetString(Digest.HashData(new byte[] { 1 })));
Console.WriteLine(BitConverter.ToString(Charset.ASCII.GetBytes("\u00E9")));
Console.WriteLine(BitConverter.ToString(ReadAllBytes(path)));
Delete(path);
