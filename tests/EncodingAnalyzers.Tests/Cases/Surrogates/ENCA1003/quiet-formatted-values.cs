using System;
using System.Linq;

public static class Subject
{
    public static string Number(int balance) => new string(balance.ToString().Reverse().ToArray());

    public static string Date(DateTime day) => new string($"{day:dd/MM/yyyy}".Reverse().ToArray());
}
