namespace Yamlwright.Expressions;

/// <summary>What <c>error(value)</c> throws. <c>catch</c> gets the value back.</summary>
internal sealed class RaisedException(YamlNode value) : YamlException(Scalars.Display(value))
{
    public YamlNode Value => value;
}

/// <summary>What <c>break</c> throws, for the one evaluation of a <c>label</c> that made <paramref name="mark"/>.</summary>
internal sealed class BreakException(object mark) : Exception
{
    public object Mark => mark;
}

/// <summary>What <c>halt</c> and <c>halt_error</c> throw. It ends the evaluation, and the results so far stand.</summary>
internal sealed class HaltException(int exitCode, string message) : Exception(message)
{
    public int ExitCode => exitCode;
}
