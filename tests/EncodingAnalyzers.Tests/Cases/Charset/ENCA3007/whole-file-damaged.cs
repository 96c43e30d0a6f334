public static class Subject
{
    public static readonly string[] Cities =
    {
        {|ENCA3007:"K�ln"|},
        {|ENCA3007:"M�nchen"|},
        {|ENCA3007:"Malm�"|},
        {|ENCA3007:"Z�rich"|},
        {|ENCA3007:"Gen�ve"|},
        {|ENCA3007:"C�rdoba"|},
        {|ENCA3007:"M�laga"|},
        {|ENCA3007:"Troms�"|},
        {|ENCA3007:"Li�ge"|},
        {|ENCA3007:"Besan�on"|},
        "Bogot�",
        "Quer�taro",
    };
}
