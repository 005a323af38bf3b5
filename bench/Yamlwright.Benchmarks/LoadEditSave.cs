using System.Text;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using Other = YamlDotNet.RepresentationModel;

namespace Yamlwright.Benchmarks;

/// <summary>The library beside YamlDotNet's node model, on one generated document of services.</summary>
[MemoryDiagnoser]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class LoadEditSave
{
    private byte[] input = [];

    [Params(10, 5000)]
    public int Services { get; set; }

    [GlobalSetup]
    public void Generate() => input = Encoding.UTF8.GetBytes(Document(Services));

    internal static string Document(int services) =>
        string.Concat(
            Enumerable
                .Range(0, services)
                .Select(number =>
                    $$"""
                        # Service number {{number}}.
                        service{{number}}:
                          image: "registry.example/shop/service{{number}}:1.{{number % 20}}"
                          replicas: {{number % 7}}  # see the capacity plan
                          labels: {tier: back, team: team{{number % 13}}}
                          ports:
                            - name: http
                              port: {{8000 + number}}
                          script: |
                            set -eu
                            exec serve --port {{8000 + number}}


                        """
                )
        );

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("get")]
    public string Get() => YamlStream.Load(new MemoryStream(input))[0].Root["service1"]["image"].Text;

    [Benchmark]
    [BenchmarkCategory("get")]
    public string GetWithYamlDotNet() => LoadOther().Documents[0].RootNode["service1"]["image"].ToString();

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("set")]
    public string Set()
    {
        YamlStream stream = YamlStream.Load(new MemoryStream(input));
        stream[0].Root["service1"]["replicas"] = 9;
        return stream.ToString();
    }

    [Benchmark]
    [BenchmarkCategory("set")]
    public string SetWithYamlDotNet()
    {
        Other.YamlStream stream = LoadOther();
        ((Other.YamlScalarNode)stream.Documents[0].RootNode["service1"]["replicas"]).Value = "9";
        using var text = new StringWriter();
        stream.Save(text, assignAnchors: false);
        return text.ToString();
    }

    private Other.YamlStream LoadOther()
    {
        var stream = new Other.YamlStream();
        stream.Load(new StreamReader(new MemoryStream(input)));
        return stream;
    }
}
