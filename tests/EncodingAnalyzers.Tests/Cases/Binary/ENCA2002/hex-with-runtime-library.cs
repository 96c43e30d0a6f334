// targets: netstandard2.0 net472
// runtime: referenced
// repaired: Subject.Id(Subject.Key(Guid.AllBitsSet)) == Guid.AllBitsSet
// choice: Hex Subject.Key(Guid.AllBitsSet) == new string('F', 32) && Subject.Id(new string('F', 32)) == Guid.AllBitsSet
using System;
using System.Text;

public static class Subject
{
    public static string Key(Guid id) => {|ENCA2002:Encoding.ASCII.GetString(id.ToByteArray())|};

    public static Guid Id(string key) => new Guid(Encoding.ASCII.GetBytes(key));
}
