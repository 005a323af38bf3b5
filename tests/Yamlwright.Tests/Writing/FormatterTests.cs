namespace Yamlwright.Tests.Writing;

public class FormatterTests
{
    [Theory]
    [InlineData(
        "\n\na:     [1, {b: 2}]    # c\n\n\n\nd: &x !t {e: }\n\n",
        "a:\n  - 1\n  - b: 2 # c\n\nd: &x !t\n  e:\n"
    )]
    [InlineData("a:\n        - |2\n            indented\n          text\n", "a:\n  - |2\n      indented\n    text\n")]
    [InlineData("%YAML 1.2\n---   # first\n- x\n...\n---\n[]\n", "%YAML 1.2\n--- # first\n- x\n...\n---\n[]\n")]
    [InlineData("l: [\n    # above\n    a, # beside\n    b ]\r\n", "l:\n  # above\n  - a # beside\n  - b\n")]
    [InlineData("a:\n- b: 1\n", "a:\n    - b: 1\n", "--indent", "4")]
    [InlineData("z: &v 1\n# about a\na: *v\n", "# about a\na: &v 1\nz: *v\n", "--sort-keys")]
    public void LaysOut(string before, string after, params string[] flags)
    {
        Assert.Equal(after, Sandbox.Yaml(before, ["fmt", .. flags]));
        Assert.Equal(1, Sandbox.Run(before, ["yaml", "fmt", "--check", .. flags]).ExitCode);
        Assert.Equal(0, Sandbox.Run(after, ["yaml", "fmt", "--check", .. flags]).ExitCode);
    }
}
