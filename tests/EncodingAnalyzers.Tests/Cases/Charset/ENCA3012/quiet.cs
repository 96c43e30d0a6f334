public static class Subject
{
    public static string Family => "👩‍👧";

    public static string Persian => "می‌خواهم";

    public static string Hebrew => "שלום‏!";

    public static string Escaped => "a\u200Bb";
}
