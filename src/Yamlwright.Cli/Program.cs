using Yamlwright.Cli.Commands;
using Yamlwright.Cli.Compat;
using Yamlwright.Cli.Running;
using Yamlwright.Cli.Terminal;

namespace Yamlwright.Cli;

internal static class Program
{
    private static int Main(string[] arguments) =>
        Run(Platforms.Platform.Current.ProgramName, arguments, Streams.OfProcess());

    /// <summary>Runs the program as if it had been called by <paramref name="name"/>.</summary>
    public static int Run(string name, string[] arguments, Streams streams)
    {
        try
        {
            if (arguments is [DropIns.NameFlag, var other, .. var rest] && DropIns.Find(other) is { } named)
                return named.Execute(rest, streams);

            // Windows and macOS find a program in whatever case its name is typed.
            return DropIns.Find(Path.GetFileNameWithoutExtension(name).ToLowerInvariant())?.Execute(arguments, streams)
                ?? CommandTable.Run(arguments, streams);
        }
        catch (ClosedPipeException)
        {
            return ExitCode.Done;
        }
        catch (Exception error)
        {
            var report = new Report(streams);
            report.Fail(error, file: null);
            streams.WriteError(report.Errors.Span);
            return report.ExitCode;
        }
    }
}
