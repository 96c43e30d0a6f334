using System.Text;

namespace EncodingAnalyzers.PackageTests;

/// <summary>A project outside the checkout that has the packed package installed.</summary>
internal sealed class UserProject
{
    public UserProject(Feed feed, string properties = "<TargetFramework>net10.0</TargetFramework>", string items = "")
    {
        Folder = feed.NewFolder();
        Write("App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <NuGetAudit>false</NuGetAudit>
                <RestoreAdditionalProjectSources>{feed.Folder}</RestoreAdditionalProjectSources>
                <RestorePackagesPath>{feed.Cache}</RestorePackagesPath>
                {properties}
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="EncodingAnalyzers" Version="{feed.Version}" PrivateAssets="all" />
                {items}
              </ItemGroup>
            </Project>
            """);
    }

    public string Folder { get; }

    public static string Program(string name) => File.ReadAllText(Repository.PathOf("tests", "EncodingAnalyzers.PackageTests", "Programs", name), Encoding.UTF8);

    public UserProject Write(string name, string text)
    {
        File.WriteAllText(Path.Combine(Folder, name), text, new UTF8Encoding(false));
        return this;
    }

    public string Read(string name) => File.ReadAllText(Path.Combine(Folder, name), Encoding.UTF8);

    public CommandResult Dotnet(params string[] arguments) => Shell.Dotnet(Folder, arguments);

    public CommandResult Build(params string[] arguments) => Dotnet(["build", "--no-incremental", .. arguments]);

    public string Run() => Dotnet("run", "--no-build").Succeeded().Output;
}
