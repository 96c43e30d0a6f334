// targets: net10.0
// doubtful: 1
using System.Text;

public static class Subject
{
    public static byte[] ForOldPrinter(string label)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return {|ENCA3002:Encoding.GetEncoding(0)|}.GetBytes(label);
    }
}
