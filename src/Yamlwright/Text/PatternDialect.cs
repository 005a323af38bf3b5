namespace Yamlwright.Text;

/// <summary>Whose meaning a regular expression has.</summary>
internal enum PatternDialect
{
    Python,
    Go,

    /// <summary>JavaScript's with the <c>u</c> flag, which JSON Schema prescribes.</summary>
    Ecma,
}
