namespace Yamlwright;

/// <summary>The base of every error that the library raises about a document or a request on it.</summary>
public class YamlException : Exception
{
    internal YamlException(YamlDiagnostic diagnostic, Exception? cause = null)
        : base(diagnostic.Headline(), cause) => Diagnostic = diagnostic;

    internal YamlException(string message, string? hint = null)
        : this(new YamlDiagnostic(message, hint: hint)) { }

    /// <summary>The message, place and hint.</summary>
    public YamlDiagnostic Diagnostic { get; }

    /// <summary>Where the fault is.</summary>
    public YamlPosition Position => Diagnostic.Position;
}

/// <summary>The input is not well formed.</summary>
public sealed class YamlSyntaxException : YamlException
{
    internal YamlSyntaxException(YamlDiagnostic diagnostic)
        : base(diagnostic) { }
}

/// <summary>The input is past a limit on nesting, alias expansion or size.</summary>
public sealed class YamlLimitException : YamlException
{
    internal YamlLimitException(YamlDiagnostic diagnostic)
        : base(diagnostic) { }
}

/// <summary>A path or an expression is not well formed.</summary>
public sealed class YamlQueryException : YamlException
{
    internal YamlQueryException(string query, int index, string message, string? hint = null)
        : base(Locate(query, index, message, hint)) { }

    private static YamlDiagnostic Locate(string query, int index, string message, string? hint)
    {
        int offset = System.Text.Encoding.UTF8.GetByteCount(query.AsSpan(0, Math.Min(index, query.Length)));
        return Text.SourceText.FromString(query, name: null).Diagnose(offset, message, hint);
    }
}

/// <summary>A path matches nothing.</summary>
public sealed class YamlNotFoundException : YamlException
{
    internal YamlNotFoundException(YamlDiagnostic diagnostic)
        : base(diagnostic) { }
}
