// targets: net10.0
using System.Text;

public static class Subject
{
    public static void Start() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding Western() => Encoding.GetEncoding(1252);
}
