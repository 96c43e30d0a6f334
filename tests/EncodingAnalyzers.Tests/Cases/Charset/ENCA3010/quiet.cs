using System;
using System.Diagnostics;
using System.IO;
using System.Runtime.InteropServices;
using System.Text;

public static class Subject
{
    [DllImport("libc")]
    public static extern int puts(string text);

    [DllImport("user32.dll", CharSet = CharSet.Unicode)]
    public static extern bool SetWindowText(IntPtr window, string text);

    [DllImport("vendor")]
    public static extern int open([MarshalAs(UnmanagedType.LPWStr)] string path);

    public static void Bytes(Stream target) => Process.Start(new ProcessStartInfo("tool") { RedirectStandardOutput = true }).StandardOutput.BaseStream.CopyTo(target);

    public static string Chosen() => Process.Start(new ProcessStartInfo("tool") { RedirectStandardError = true, StandardErrorEncoding = Encoding.Unicode }).StandardError.ReadToEnd();
}
