using System;
using System.Runtime.InteropServices;
using System.Text;

public static class Subject
{
    [{|ENCA3010:DllImport("user32.dll")|}]
    public static extern int MessageBox(IntPtr window, string text, string caption, uint type);

    [{|ENCA3010:DllImport("vendor")|}]
    public static extern int get_name(StringBuilder name, int size);
}
