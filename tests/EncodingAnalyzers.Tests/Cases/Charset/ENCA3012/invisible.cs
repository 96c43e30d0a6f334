// doubtful: 1
// targets: net10.0
// kept: Subject.Override == "a\u202Eb" && Subject.Mark == '\uFEFF' && Subject.Path == "C:\\a\u200B" && Subject.Label(1) == "1\u2060x" && Subject.Joiner == "a\u200Db"
using System.IO;

public static class Subject
{
    public static string Override => {|ENCA3012:"a‮b"|};

    public static char Mark => {|ENCA3012:'﻿'|};

    public static string Path => {|ENCA3012:@"C:\a​"|};

    public static string Label(int number) => $"{number}{|ENCA3012:⁠x|}";

    public static string Joiner => {|ENCA3012:"a‍b"|};
}
