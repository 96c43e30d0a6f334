// targets: net10.0 netstandard2.0
using System.Linq;
using System.Net.Http;
using System.Text;
using System.Threading.Tasks;

public static class Subject
{
    public static byte[] Converted(byte[] wide) => Encoding.UTF8.GetBytes(Encoding.Unicode.GetString(wide));

    public static byte[] Edited(byte[] page) => Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(page).Replace("a", "b"));

    public static byte[] Strict(byte[] page) => Encoding.UTF8.GetBytes(new UTF8Encoding(false, true).GetString(page));

    public static bool IsText(byte[] data) => Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(data)).SequenceEqual(data);

    public static async Task<HttpContent> Json(HttpContent content) => new StringContent(await content.ReadAsStringAsync(), Encoding.UTF8, "application/json");
}
