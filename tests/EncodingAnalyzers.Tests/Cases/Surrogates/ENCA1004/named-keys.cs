// doubtful: 2
// kept: Subject.Short("0123456789") == "01234567" && Subject.Major("10.2") == "10."
using System;

public static class Subject
{
    public static string Short(string orderId) => orderId.Length > 8 ? {|ENCA1004:orderId.Substring(0, 8)|} : orderId;

    public static string Major(string version) => {|ENCA1004:version.Substring(0, Math.Min(3, version.Length))|};
}
