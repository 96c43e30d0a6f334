using System;
using System.Linq;
using System.Runtime.InteropServices;
using System.Text;

public static class Subject
{
    public static string Target(byte[] link)
    {
        var name = new byte[1024];
        ReadLink(link, name, name.Length);
        var end = Array.IndexOf(name, (byte)0);
        if (end >= 0) name = name.Take(end).ToArray();
        return Encoding.UTF8.GetString(name);
    }

    [DllImport("libc", EntryPoint = "readlink")]
    private static extern int ReadLink(byte[] link, byte[] name, int size);
}
