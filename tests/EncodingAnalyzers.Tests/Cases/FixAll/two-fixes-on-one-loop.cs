// targets: net10.0
// repaired: Subject.Pairs(Han, Han + Han) == 2
public static class Subject
{
    public static int Pairs(string left, string right)
    {
        var total = 0;
        foreach (var a in left)
        {
            foreach (var b in right) total += {|ENCA1001:char.IsLetter(a)|} && {|ENCA1001:char.IsLetter(b)|} && a == b ? 1 : 0;
        }

        return total;
    }
}
