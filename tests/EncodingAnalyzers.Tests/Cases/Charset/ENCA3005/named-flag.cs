using System.Text;

public static class Subject
{
    public static string Word(byte[] word, bool is7Bit)
    {
        var text = new StringBuilder();
        if (is7Bit)
        {
            foreach (var unit in word) text.Append((char)unit);
        }

        return text.ToString();
    }
}
