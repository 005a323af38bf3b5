using System.Text.Json;
using System.Text.Json.Serialization;
using Yamlwright.Tests.Library.Serializing;

namespace Yamlwright.Tests.Library;

public class SerializerErrorTests
{
    private static readonly JsonSerializerOptions Strict = new(YamlSerializer.DefaultOptions)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectNullableAnnotations = true,
    };

    [Theory]
    [InlineData("whole: 1.5", "1:8: cannot read .whole: expected Int64, but found a number (1.5)")]
    [InlineData("text: [a]", "1:7: cannot read .text: expected String, but found a sequence")]
    [InlineData("rows: [[{}, {flag: 2}]]", "1:20: cannot read .rows[0][1].flag: expected Boolean")]
    [InlineData(
        "byName:\n  a: {}\n  \"a']['*\": {day: x}",
        "3:19: cannot read .byName[\"a']['*\"].day: expected DateOnly"
    )]
    [InlineData("byName:\n  a: {whole: 1}\n  a: {whole: x}", "3:14: cannot read .byName.a.whole")]
    [InlineData("byNumber: {1: a, x: b}", "1:18: cannot read .byNumber.x: expected Int32")]
    [InlineData("level: lwo", "1:8: cannot read .level: Level has no value \"lwo\"; the nearest is \"Low\"")]
    [InlineData("byLevel: {Low: ~}", "1:16: cannot read .byLevel.Low: expected Level, but found null")]
    [InlineData(
        "figure: {kind: circel}",
        "1:16: cannot read .figure.kind: \"circel\" is no kind of Figure; the nearest is \"circle\""
    )]
    [InlineData("figure: {radius: 1}", "1:9: cannot read .figure: a key \"kind\" or a tag must say")]
    [InlineData("figure: !circle {radius: x}", "1:26: cannot read .figure.radius: expected Double")]
    [InlineData("release: {mark: ab}", "1:17: cannot read .release.mark: expected Char")]
    [InlineData("reference: x", "1:12: cannot read .reference: a tag is needed")]
    [InlineData("wait: 5", "1:7: cannot read .wait: expected TimeSpan")]
    [InlineData("moment: 2001-13-01", "1:9: cannot read .moment: expected DateTimeOffset")]
    [InlineData("anything: {1: a, '1': b}", "1:18: cannot read .anything.1: two keys")]
    [InlineData("[]", "1:1: cannot read .: expected Everything, but found a sequence")]
    public void AFailureHasItsPlaceAndPath(string text, string message)
    {
        Assert.StartsWith(message, Failure<Everything>(text).Message);
        Assert.StartsWith(
            message,
            Assert.Throws<YamlException>(() => YamlSerializer.Deserialize(text, Generated.Default.Everything)).Message
        );
    }

    [Theory]
    [InlineData(
        "- {name: a, prot: 1}",
        "1:13: cannot read .[0].prot: Server has no member \"prot\"; the nearest is \"port\""
    )]
    [InlineData("- {name: a}\n- {port: 1}", "2:3: cannot read .[1]: Server needs the key \"name\"")]
    [InlineData("- {port: 1, name: ~}", "1:19: cannot read .[0].name: ")]
    [InlineData("- {name: a, port: -1}", "1:19: cannot read .[0].port: no such port")]
    public void UnknownMissingAndRefusedMembersAreNamed(string text, string message) =>
        Assert.StartsWith(message, Failure<Server[]>(text, Strict).Message);

    [Fact]
    public void WhatTheTypeThrewIsKept() =>
        Assert.IsType<InvalidDataException>(Failure<Server>("{name: a, port: -1}").InnerException);

    [Fact]
    public void AliasesWithoutEndAreRefused() => Assert.Contains("no end", Failure<object>("&a [*a]").Message);

    private static YamlException Failure<T>(string text, JsonSerializerOptions? options = null) =>
        Assert.Throws<YamlException>(() => YamlSerializer.Deserialize<T>(text, options));

    internal sealed class Server
    {
        public required string Name { get; init; }

        public int Port
        {
            get;
            set => field = value >= 0 ? value : throw new InvalidDataException("no such port");
        }
    }
}
