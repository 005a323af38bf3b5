using Microsoft.Extensions.Configuration;

namespace Yamlwright.Configuration;

internal sealed class FileSource : FileConfigurationSource
{
    public override IConfigurationProvider Build(IConfigurationBuilder builder)
    {
        EnsureDefaults(builder);
        return new YamlFileProvider(this);
    }

    private sealed class YamlFileProvider(FileSource source) : FileConfigurationProvider(source)
    {
        public override void Load(Stream stream) => Data = Settings.Read(stream, Source.Path);
    }
}

internal sealed class StreamSource : StreamConfigurationSource
{
    public override IConfigurationProvider Build(IConfigurationBuilder builder) => new YamlStreamProvider(this);

    private sealed class YamlStreamProvider(StreamSource source) : StreamConfigurationProvider(source)
    {
        public override void Load(Stream stream) => Data = Settings.Read(stream, name: null);
    }
}
