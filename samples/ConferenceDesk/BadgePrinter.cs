using System.Text;

namespace ConferenceDesk;

/// <summary>Sends badges to a label printer, and keeps a list of those printed.</summary>
public sealed class BadgePrinter(Stream printer, string logPath)
{
    public void Print(string fullName)
    {
        printer.Write(Encoding.ASCII.GetBytes(fullName));
        File.AppendAllText(logPath, fullName + "\n");
    }

    public string[] Printed() => File.ReadAllLines(logPath, Encoding.Default);
}
