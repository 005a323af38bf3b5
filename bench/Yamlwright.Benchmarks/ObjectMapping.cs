using System.Text.Json;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using YamlDotNet.Serialization;
using YamlDotNet.Serialization.NamingConventions;

namespace Yamlwright.Benchmarks;

/// <summary>Text to objects and back, beside YamlDotNet and SharpYaml. All three use reflection and are reused.</summary>
[MemoryDiagnoser]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class ObjectMapping
{
    private readonly IDeserializer deserializer = new DeserializerBuilder()
        .WithNamingConvention(CamelCaseNamingConvention.Instance)
        .Build();

    // The others look for no shared objects either.
    private readonly ISerializer serializer = new SerializerBuilder()
        .WithNamingConvention(CamelCaseNamingConvention.Instance)
        .DisableAliases()
        .Build();

    private readonly SharpYaml.YamlSerializerOptions sharp = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
    };
    private string text = "";
    private Dictionary<string, Service> services = [];

    [Params(10, 5000)]
    public int Services { get; set; }

    [GlobalSetup]
    public void Generate()
    {
        text = LoadEditSave.Document(Services);
        services = Read()!;
        string expected = JsonSerializer.Serialize(services);
        Dictionary<string, Service>?[] results =
        [
            ReadWithYamlDotNet(),
            ReadWithSharpYaml(),
            deserializer.Deserialize<Dictionary<string, Service>>(Write()),
        ];
        if (results.Any(result => JsonSerializer.Serialize(result) != expected))
            throw new InvalidOperationException("The libraries do not agree on the data.");
    }

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("read")]
    public Dictionary<string, Service>? Read() => YamlSerializer.Deserialize<Dictionary<string, Service>>(text);

    [Benchmark]
    [BenchmarkCategory("read")]
    public Dictionary<string, Service> ReadWithYamlDotNet() =>
        deserializer.Deserialize<Dictionary<string, Service>>(text);

    [Benchmark]
    [BenchmarkCategory("read")]
    public Dictionary<string, Service>? ReadWithSharpYaml() =>
        SharpYaml.YamlSerializer.Deserialize<Dictionary<string, Service>>(text, sharp);

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("write")]
    public string Write() => YamlSerializer.Serialize(services);

    [Benchmark]
    [BenchmarkCategory("write")]
    public string WriteWithYamlDotNet() => serializer.Serialize(services);

    [Benchmark]
    [BenchmarkCategory("write")]
    public string WriteWithSharpYaml() => SharpYaml.YamlSerializer.Serialize(services, sharp);

    public sealed class Service
    {
        public string? Image { get; set; }

        public int Replicas { get; set; }

        public Dictionary<string, string>? Labels { get; set; }

        public List<Endpoint>? Ports { get; set; }

        public string? Script { get; set; }
    }

    public sealed class Endpoint
    {
        public string? Name { get; set; }

        public int Port { get; set; }
    }
}
