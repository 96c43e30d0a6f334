public static class Subject
{
    public static string City => {|ENCA3007:"M�nchen"|};
}
