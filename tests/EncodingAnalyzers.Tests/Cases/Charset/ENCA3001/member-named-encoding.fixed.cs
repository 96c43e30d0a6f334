using System.IO;

public class Subject
{
    public string Encoding { get; set; }

    public string Load(string path) => File.ReadAllText(path, System.Text.Encoding.UTF8);
}
