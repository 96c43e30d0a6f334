// targets: net10.0
using System.IO;
using System.Net.Http;
using System.Text;
using System.Text.Json;
using System.Threading.Tasks;

public static class Subject
{
    public static async Task<int[]> Fetch(HttpResponseMessage response)
    {
        var body = await response.Content.ReadAsStringAsync();
        return JsonSerializer.Deserialize<int[]>(new MemoryStream(Encoding.UTF8.GetBytes(body)));
    }
}
