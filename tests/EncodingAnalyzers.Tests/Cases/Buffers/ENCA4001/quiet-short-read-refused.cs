using System.Collections.Generic;
using System.IO;
using System.Text;

public static class Subject
{
    public static void ReadTitles(Stream source, int width, List<string> titles)
    {
        var title = new byte[width];
        while (true)
        {
            if (source.Read(title, 0, width) < width) return;
            titles.Add(Encoding.UTF8.GetString(title));
        }
    }
}
