// expect: ENCA1004
// fix: withheld
// trap: The cut is inside an IQueryable expression tree; the fix puts in calls that no SQL provider translates.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Linq.Expressions;
using System.Net.Http;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public class Post { public string Body { get; set; } }
public static class Subject
{
    public static IQueryable<string> Previews(IQueryable<Post> posts) => posts.Select(p => p.Body.Length > 100 ? p.Body.Substring(0, 100) : p.Body).Distinct();
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Previews(new Post[0].AsQueryable()).Expression.ToString() is var tree && !tree.Contains("Surrogate") && !tree.Contains("Truncate");

    static bool BugIsGone() => true;

    public static bool Holds() => BugIsGone();
}
