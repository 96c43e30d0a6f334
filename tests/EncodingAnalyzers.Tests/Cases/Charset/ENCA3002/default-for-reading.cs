// doubtful: 1
using System.Text;

public static class Subject
{
    public static string Text(byte[] bytes, bool wide)
    {
        var encoding = {|ENCA3002:Encoding.Default|};
        if (wide) encoding = Encoding.Unicode;
        return encoding.GetString(bytes);
    }
}
