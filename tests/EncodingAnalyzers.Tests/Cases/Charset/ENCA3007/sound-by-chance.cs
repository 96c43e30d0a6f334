public static class Subject
{
    public static string Lakh => "اک لکھ";
}
