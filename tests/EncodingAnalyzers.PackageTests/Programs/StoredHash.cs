using System;
using System.IO;
using System.Security.Cryptography;
using System.Text;

if (args[0] == "register")
{
    File.WriteAllText("users.txt", Hash(args[1]));
}

Console.WriteLine(File.ReadAllText("users.txt") == Hash(args[1]));

static string Hash(string password) => Encoding.UTF8.GetString(SHA256.HashData(Encoding.UTF8.GetBytes(password)));
