using System.Security.Cryptography;
using System.Text;
using ConferenceDesk;

// A morning at the registration desk. Each step prints what it should give and what it gave.
Console.OutputEncoding = new UTF8Encoding(false);

var accounts = new Accounts();
Report("Handle for 𠮷田 Aoi", "𠮷田.aoi", accounts.SignUp("𠮷田 Aoi", "correct horse"));

var zoe = accounts.SignUp("Zoë Müller", "пароль");
Report("Login with the wrong password", "refused", accounts.CanLogIn(zoe, "привет") ? "accepted" : "refused");
Report("Bytes of the stored hash that were lost", "0", $"{accounts.StoredHash(zoe).Count(c => c == '\uFFFD')}");

using var cipher = Aes.Create();
var tickets = new Tickets(cipher);
Report("Ticket at the door", "zoë.müller has seat 12A", tickets.Scan(tickets.Issue(zoe, "12A")));

var log = Path.GetTempFileName();
using var label = new MemoryStream();
var printer = new BadgePrinter(label, log);
printer.Print("Zoë Müller");
Report("Printed badge", printer.Printed()[0], Encoding.UTF8.GetString(label.ToArray()));
File.Delete(log);

Report("Door sign", "Ship it fast …", Programme.DoorSign("Ship it fast 🚀 and safely").Replace('\uD83D', '?'));
Report("Link to a talk", "/talks/Go-%F0%9F%9A%80", Programme.Link("Go 🚀"));
Report("Address of changed slides", "new", Programme.SlidesAddress([1]) == Programme.SlidesAddress([2]) ? "the old one" : "new");

const string Question = "Where is the café, please?";
using var screen = new MemoryStream();
Chat.Send(screen, Question);
Report("Question on the screen", Question, Encoding.UTF8.GetString(screen.ToArray()));
Report("Question from a phone", "Is there a big éclair?", Chat.Receive(new MemoryStream("Is there a big éclair?"u8.ToArray())));

static void Report(string step, string expected, string actual)
{
    Console.WriteLine($"{(expected == actual ? "ok     " : "DAMAGED")} {step}");
    Console.WriteLine($"        expected {expected}, got {actual.ReplaceLineEndings(" ")}");
}
