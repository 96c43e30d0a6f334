// targets: net10.0
// repaired: Subject.Quote == "it’s\n" && Subject.Price(1) == "1 €" && Subject.Path == @"C:\Größe" && Subject.Twice == "café" && Subject.Russian == "привет" && Hex(Subject.Bytes.ToArray()) == "C3B1"
using System;
using System.IO;

public static class Subject
{
    public static string Quote => {|ENCA3007:"itâ€™s\n"|};

    public static string Price(int amount) => $"{amount}{|ENCA3007: â‚¬|}";

    public static string Path => {|ENCA3007:@"C:\GrÃ¶ÃŸe"|};

    public static string Twice => {|ENCA3007:"cafÃƒÂ©"|};

    public static string Russian => {|ENCA3007:"РїСЂРёРІРµС‚"|};

    public static ReadOnlySpan<byte> Bytes => {|ENCA3007:"Ã±"u8|};
}
