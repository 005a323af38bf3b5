namespace Yamlwright.Formats;

/// <summary>The formats of this package.</summary>
public static class YamlFormats
{
    /// <summary>Each with its default settings, to be given to <see cref="YamlExpressionOptions.Formats"/>.</summary>
    public static IReadOnlyList<YamlFormat> All { get; } =
    [
        new XmlFormat(),
        new TomlFormat(),
        new CsvFormat(),
        new TsvFormat(),
        new PropertiesFormat(),
        new IniFormat(),
        new DotenvFormat(),
        new HclFormat(),
        new LuaFormat(),
        new ShellFormat(),
        new KyamlFormat(),
        new JsoncFormat(),
    ];

    /// <summary>
    /// The format that the <c>yaml</c> command reads a file of this name in, to be given to
    /// <see cref="YamlReadOptions.Format"/>. Null if the name tells nothing.
    /// </summary>
    public static YamlFormat? ForFile(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return FileNames.FormatOf(path, () => All);
    }
}
