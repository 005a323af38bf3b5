namespace Yamlwright.Formats;

/// <summary>INI has no standard, so a file is read and written as the program that owns it does, if that is known.</summary>
internal enum IniDialect
{
    /// <summary>Quotes enclose a value, and a comment after one has a space on both sides of its mark.</summary>
    Common,

    /// <summary>The same, but a value with <c>;</c> or <c>=</c> needs quotes.</summary>
    Php,

    /// <summary>A value is the rest of its line, and of all the lines that are indented under it.</summary>
    Python,

    /// <summary>A value is the rest of its line, and a backslash continues it.</summary>
    Systemd,

    /// <summary>Quotes and escapes may stand anywhere in a value, and a backslash continues it.</summary>
    Git,
}

internal static class IniDialects
{
    public static IniDialect Of(string? path) =>
        Path.GetFileName(path ?? "") switch
        {
            "setup.cfg" or "tox.ini" or "pytest.ini" or "mypy.ini" or ".flake8" or ".pylintrc" or ".coveragerc" =>
                IniDialect.Python,
            "config" when Path.GetFileName(Path.GetDirectoryName(path)) is "git" or ".git" => IniDialect.Git,
            ".user.ini" or ['p', 'h', 'p', ..] => IniDialect.Php,
            var name => Path.GetExtension(name) switch
            {
                ".gitconfig" or ".gitmodules" => IniDialect.Git,
                ".service" or ".socket" or ".timer" or ".mount" or ".desktop" => IniDialect.Systemd,
                _ => IniDialect.Common,
            },
        };

    /// <summary>Whether a value may have quotes round it and a comment after it.</summary>
    public static bool HasQuotes(this IniDialect dialect) => dialect is not (IniDialect.Python or IniDialect.Systemd);
}
