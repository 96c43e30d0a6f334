using System.Linq;
using System.Text.RegularExpressions;

public static class Subject
{
    public static bool IsCommand(string name)
    {
        if (!Regex.IsMatch(name, @"^[-_\p{L}\p{N}]{1,32}$")) return false;
        return !name.Any(char.IsUpper);
    }

    public static bool IsRegion(string code)
    {
        if (code.Length < 2 || code.Length > 3) return false;
        return code.All(char.IsLetter);
    }

    public static bool StartsShouting(string line) => Regex.Match(line, @"^(\w+)\s").Groups[1].Value.All(char.IsUpper);
}
