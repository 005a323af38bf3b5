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
        new HclFormat(),
        new LuaFormat(),
        new ShellFormat(),
        new KyamlFormat(),
        new JsoncFormat(),
    ];
}
