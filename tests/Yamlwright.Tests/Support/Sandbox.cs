using System.Diagnostics;
using System.Text;
using Yamlwright.Cli.Terminal;

namespace Yamlwright.Tests.Support;

internal sealed record Outcome(int ExitCode, string Output, string Errors);

/// <summary>A folder of a test's own, and ways to run the program.</summary>
internal sealed class Sandbox : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("yamlwright-test-").FullName;

    public static string Repository
    {
        get
        {
            var folder = new DirectoryInfo(AppContext.BaseDirectory);
            while (!File.Exists(Path.Join(folder.FullName, "Yamlwright.slnx")))
                folder = folder.Parent!;
            return folder.FullName;
        }
    }

    /// <summary>Makes a sandbox that holds a copy of <c>examples/</c>.</summary>
    public static Sandbox WithExamples()
    {
        var sandbox = new Sandbox();
        foreach (string example in Directory.GetFiles(Path.Join(Repository, "examples")))
            File.Copy(example, Path.Join(sandbox.Folder, Path.GetFileName(example)));
        return sandbox;
    }

    /// <summary>Runs the program inside this process. The first word is the name that it is called by.</summary>
    public static Outcome Run(string input, params string[] words)
    {
        using MemoryStream output = new(),
            errors = new();
        var streams = new Streams(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, errors, _ => false);
        int exitCode = Yamlwright.Cli.Program.Run(words[0], words[1..], streams);
        return new Outcome(
            exitCode,
            Encoding.UTF8.GetString(output.ToArray()),
            Encoding.UTF8.GetString(errors.ToArray())
        );
    }

    /// <summary>Runs a <c>yaml</c> command that must succeed, and returns its output.</summary>
    public static string Yaml(string input, params string[] arguments)
    {
        Outcome outcome = Run(input, ["yaml", .. arguments]);
        Assert.True(outcome.ExitCode == 0, outcome.Errors);
        return outcome.Output;
    }

    public string Write(string name, string content) => Write(name, Encoding.UTF8.GetBytes(content));

    public string Write(string name, byte[] content)
    {
        string path = Path.Join(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, content);
        return path;
    }

    /// <summary>
    /// Runs a bash script in the folder, with the built program on the path and errors mixed into the output.
    /// </summary>
    public Outcome Bash(string script)
    {
        var start = new ProcessStartInfo("bash", ["-c", "exec 2>&1\n" + script])
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardInput = true,
        };
        start.Environment["PATH"] = $"{AppContext.BaseDirectory}:{start.Environment["PATH"]}";
        start.Environment["HOME"] = Folder;
        start.Environment["DOTNET_ROOT"] = Path.GetFullPath(
            Path.Join(System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory(), "../../..")
        );
        using Process process = Process.Start(start)!;
        process.StandardInput.Close();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Outcome(process.ExitCode, output, "");
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
