using System.Text;

namespace EncodingAnalyzers.PackageTests;

/// <summary>A project outside the checkout that has the packed package installed.</summary>
internal sealed class UserProject
{
    public UserProject(
        Feed feed,
        string properties = "<TargetFramework>net10.0</TargetFramework>",
        string items = "",
        bool isInstalled = true
    )
    {
        Folder = feed.NewFolder();
        var package = isInstalled
            ? $"""<PackageReference Include="EncodingAnalyzers" Version="{feed.Version}" PrivateAssets="all" />"""
            : "";
        Write(
            "App.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <NuGetAudit>false</NuGetAudit>
                <RestoreAdditionalProjectSources>{(isInstalled ? feed.Folder : "")}</RestoreAdditionalProjectSources>
                <RestorePackagesPath>{(isInstalled ? feed.Cache : feed.NewFolder())}</RestorePackagesPath>
                {properties}
              </PropertyGroup>
              <ItemGroup>
                {package}
                {items}
              </ItemGroup>
            </Project>
            """
        );
    }

    public string Folder { get; }

    public static string[] FourPitfalls => ["ENCA1001", "ENCA2001", "ENCA3001", "ENCA3003"];

    public static string ProgramPath(string name) =>
        Repository.PathOf("tests", "EncodingAnalyzers.PackageTests", "Programs", name);

    public static string Program(string name) => File.ReadAllText(ProgramPath(name), Encoding.UTF8);

    public UserProject WithFourPitfalls() => Write("Program.cs", Program("FourPitfalls.cs"));

    public UserProject Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(Folder, name)));
        File.WriteAllText(Path.Combine(Folder, name), text, new UTF8Encoding(false));
        return this;
    }

    public string Read(string name) => File.ReadAllText(Path.Combine(Folder, name), Encoding.UTF8);

    public CommandResult Dotnet(params string[] arguments) => Shell.Dotnet(Folder, arguments);

    public CommandResult Build(params string[] arguments) => Dotnet(["build", "--no-incremental", .. arguments]);

    public string Run() => Dotnet("run", "--no-build").Succeeded().Output;
}
