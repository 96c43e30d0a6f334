using System;
using System.Text;

public static class Subject
{
    public static byte[] NameOf(byte[] record)
    {
        var name = Encoding.UTF8.GetString(record, BitConverter.ToInt32(record, 0), record[4]);
        return Encoding.UTF8.GetBytes(name);
    }
}
