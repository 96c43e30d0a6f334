// kept: WithFile([0xC3, 0xA9], new Subject().Load) == "é"
using System.IO;

public class Subject
{
    public string Encoding { get; set; }

    public string Load(string path) => {|ENCA3001:File.ReadAllText(path)|};
}
