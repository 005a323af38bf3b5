namespace Yamlwright.Cli.Running;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>Path not found, invalid YAML, a check failed, or differences found.</summary>
    public const int No = 1;

    /// <summary>A wrong call, or a file that cannot be read or written.</summary>
    public const int Trouble = 2;
}

/// <summary>The command line asks for something that makes no sense.</summary>
internal sealed class UsageException(string message) : Exception(message);
