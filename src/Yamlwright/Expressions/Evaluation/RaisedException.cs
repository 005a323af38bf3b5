namespace Yamlwright.Expressions;

/// <summary>What <c>error(value)</c> throws. <c>catch</c> gets the value back.</summary>
internal sealed class RaisedException(YamlNode value) : YamlException(Scalars.Display(value))
{
    public YamlNode Value => value;
}
